package dev.redoubt.dsl.ide.assist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.analysis.spi.AnalysisKind;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;

/**
 * How a construct is written, and what it means. {@code templates.txt} explains the form, and holds all but those of
 * the kinds of analysis.
 */
public record Template(String description, String text) {
    private static final Pattern ENTRY = Pattern.compile("(?m)^([\\w ]+): (.*)\\n((?: {4}.*\\n)+)");
    private static final Map<String, Template> ALL = load();

    /** The template that starts with a keyword of the grammar. */
    public static Optional<Template> of(Keyword keyword) {
        String key = GrammarUtil.containingRule(keyword).getName() + " " + keyword.getValue();
        String next = keyword.eContainer() instanceof Group group
                        && group.getElements().get(1) instanceof Keyword second
                ? second.getValue()
                : "";
        return Optional.ofNullable(ALL.getOrDefault(key + " " + next, ALL.get(key)));
    }

    private static Map<String, Template> load() {
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream("templates.txt"))) {
            Map<String, Template> all = new HashMap<>();
            ENTRY.matcher(new String(in.readAllBytes(), UTF_8)
                            + AnalysisKinds.ALL.stream()
                                    .map(AnalysisKind::templates)
                                    .collect(Collectors.joining()))
                    .results()
                    .forEach(entry -> all.put(
                            entry.group(1),
                            new Template(
                                    entry.group(2),
                                    entry.group(3).replaceAll("(?m)^ {4}", "").stripTrailing())));
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
