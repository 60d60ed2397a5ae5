package dev.redoubt.fitting.log;

import dev.redoubt.core.table.DataColumn;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of a log's nodes. Read as two nodes, one that is spelled in two ways would share out its failures. */
final class NodeNames {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\uFFFD]");
    private static final Pattern FOREIGN = Pattern.compile("[^\\p{ASCII}]");
    /** What other code pages look like in Windows-1252: no Western name has such runs of accents, or such signs. */
    private static final Pattern GARBLED =
            Pattern.compile("[^\\p{ASCII}]{3}|[^\\p{ASCII}\\p{L}\\h\\p{Pd}\u00B0\u2019]");

    private NodeNames() {}

    /** One name for each row. */
    static List<String> read(DataColumn column, boolean encodingGuessed) {
        List<String> names = column.cells().stream()
                .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFC))
                .toList();
        Set<String> distinct = new LinkedHashSet<>(names);
        Map<String, String> spellings = new HashMap<>();
        for (String name : distinct) {
            String key = INVISIBLE
                    .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                    .replaceAll("")
                    .toLowerCase(Locale.ROOT);
            Optional<String> twin = Optional.ofNullable(spellings.putIfAbsent(key, name));
            if (encodingGuessed && FOREIGN.matcher(name).find()) {
                twin = twin.or(() -> withoutStrayByte(name, distinct));
            }
            if (twin.isPresent()) {
                throw column.fault(
                        names.indexOf(name),
                        "'" + name + "' and '" + twin.get() + "' may be one node: spell them the same, or make them"
                                + " differ by more than case, invisible characters or one stray byte");
            }
            if (encodingGuessed && GARBLED.matcher(name).find()) {
                throw column.fault(
                        names.indexOf(name),
                        "the file is not UTF-8, and in Windows-1252 this name reads '" + name
                                + "': name the encoding with --encoding, such as windows-1251 or Shift_JIS");
            }
        }
        return names;
    }

    /** A plain name that one byte, added or changed, would turn into this one. */
    private static Optional<String> withoutStrayByte(String name, Set<String> names) {
        Matcher stray = FOREIGN.matcher(name);
        if (!stray.find()) {
            return Optional.empty();
        }
        String before = name.substring(0, stray.start());
        String after = name.substring(stray.end());
        return Stream.concat(Stream.of(""), IntStream.range(' ', 127).mapToObj(Character::toString))
                .map(middle -> before + middle + after)
                .filter(names::contains)
                .findFirst();
    }
}
