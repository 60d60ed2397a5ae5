package dev.redoubt.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tries words as names, wherever a model declares and uses one. A release's listing holds the few uses that it refused;
 * every other word was a name in it, so a word that has become a keyword since must still be one.
 */
final class Names {
    private static final Path GRAMMAR = Release.ROOT.resolve("bundles/dev.redoubt.dsl/src/dev/redoubt/dsl/Rdt.xtext");
    private static final String APPLICATION = "application a_ { task t_ wcet 1 } ";
    private static final String PLATFORM = "platform p_ { processor c_ failure rate 1e-6 } ";

    /** What a model needs once, and what it says for each word, which stands for the @. */
    private record Use(String common, String each) {}

    private static final Map<String, Use> USES = Map.of(
            "parameter",
            new Use("", """
                    param @ = 1 param @_1 = @ param @_2 = @ * (@ + @) require @ <= @ and @ > 0
                    application @_a { task t_[@] wcet @ deadline @ task u_ wcet @ flow t_ -> u_ size @ }
                    platform @_p { processor c_[2] speed @ failure rate @ link l_ connects c_ latency @ failure rate @ }
                    schedule @_s of @_a on @_p { gsfr @ period @ }
                    """),
            "rate of a part",
            new Use("", "param @ = 1 version @_v { failure rate @ detected @ }"),
            "task",
            new Use(PLATFORM, """
                    application @_a { task @ wcet 1 task t_ wcet 1 flow @ -> t_ }
                    application @_b { task t_ wcet 1 task @ wcet 1 flow t_ -> @ }
                    schedule @_s of @_b on p_ { pin @ to c_ }
                    """),
            "processor",
            new Use("", """
                    platform @_p { processor @ processor c_ failure rate 1 link l_ connects c_, @ bus b_ connects @, c_
                    risk r_ probability 0.5 after 1 { @: 0.5 } } application @_a { task t_ wcet { @: 1 } }
                    job @_j on @_p { service 1 tasks 1 on @ } schedule @_s of @_a on @_p { pin t_ to @ }
                    """),
            "link or risk",
            new Use("", """
                    platform @_p { processor c_[2] link @ connects c_ }
                    application @_a { task t_[2] wcet 1 flow t_[0] -> t_[1] wcct { @: 1 } }
                    platform @_q { processor c_ risk @ probability 0.5 after 1 { c_: 0.5 } }
                    """),
            "application",
            new Use(PLATFORM, "application @ { task t_ wcet 1 } schedule @_s of @ on p_"),
            "platform",
            new Use(
                    APPLICATION,
                    "platform @ { processor c_ } schedule @_s of a_ on @ job @_j on @ { service 1 tasks 1 }"),
            "analysis",
            new Use(APPLICATION + PLATFORM, "schedule @ of a_ on p_ require @.length <= 2 * @.length"),
            "fault model",
            new Use(
                    "",
                    "faults @ { transient 100 % } platform @_p { processor c_ failure rate 1 faults @ processor d_ }"),
            "part",
            new Use(
                    "version v_ { reliability 0.9 } ",
                    "version @ { reliability 0.9 } series @_s of @, v_ parallel @_p of v_, @ evaluate @_e of @"));

    private Names() {}

    /** The words that the grammar quotes, and the literals of its enumerations, which need no quotes. */
    static SortedSet<String> keywords() throws IOException {
        String grammar = Files.readString(GRAMMAR).replaceAll("(?m)^\\s*//.*", "");
        return Stream.concat(
                        matches("'([A-Za-z]\\w*)'", grammar),
                        matches("(?m)^enum [^:]*:([^;]*);", grammar).flatMap(rule -> matches("([A-Za-z]\\w*)", rule)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<String> matches(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    /** The uses of the words that are errors. */
    static Listing refused(Collection<String> words, Path scratch) throws IOException {
        Listing refused = new Listing();
        for (String use : USES.keySet()) {
            addRefused(use, List.copyOf(words), scratch.resolve("names.rdt"), refused);
        }
        return refused;
    }

    static List<String> breaks(Listing released, Listing now) {
        return now.facts().keySet().stream()
                .filter(refusal -> !released.facts().containsKey(refusal))
                .toList();
    }

    /** One model tries all the words. Only if that has an error are they halved. */
    private static void addRefused(String use, List<String> words, Path file, Listing refused) throws IOException {
        Stream<String> statements =
                words.stream().map(word -> USES.get(use).each().replace("@", word));
        Files.writeString(
                file,
                statements.collect(
                        Collectors.joining("\n", "model m_ " + USES.get(use).common(), "")));
        if (Invocation.of("check", file).status() == 0) {
            return;
        }
        if (words.size() == 1) {
            refused.add("'" + words.get(0) + "' is refused as the name of: " + use);
        } else {
            addRefused(use, words.subList(0, words.size() / 2), file, refused);
            addRefused(use, words.subList(words.size() / 2, words.size()), file, refused);
        }
    }
}
