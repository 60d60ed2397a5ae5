package dev.redoubt.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** Facts that users can rely on, one to a line: a subject, and after a bar any detail of it. */
record Listing(SortedMap<String, String> facts) {
    private static final String BAR = " | ";

    Listing() {
        this(new TreeMap<>());
    }

    static Listing read(Path file) throws IOException {
        Listing listing = new Listing();
        for (String line : Files.readAllLines(file)) {
            int bar = line.indexOf(BAR);
            listing.add(bar < 0 ? line : line.substring(0, bar), bar < 0 ? "" : line.substring(bar + BAR.length()));
        }
        if (listing.facts.isEmpty()) {
            throw new IOException(file + " lists nothing");
        }
        return listing;
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        facts.forEach((subject, detail) -> text.append(subject)
                .append(detail.isEmpty() ? "" : BAR + detail)
                .append('\n'));
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    void add(String subject) {
        add(subject, "");
    }

    void add(String subject, String detail) {
        facts.put(subject, detail);
    }

    /** Adds a subject whose detail is what limits its use, such as "final". Empty words are left out. */
    void addRestricted(String subject, String... restrictions) {
        add(subject, String.join(" ", restrictions).strip().replaceAll(" +", " "));
    }

    boolean has(String subject, String restriction) {
        return words(facts.getOrDefault(subject, "")).contains(restriction);
    }

    /** The facts of this listing that a later one lacks, or has with a detail that does not keep this one's. */
    List<String> lostIn(Listing later, BiPredicate<String, String> keeps) {
        List<String> lost = new ArrayList<>();
        facts.forEach((subject, detail) -> {
            String now = later.facts.get(subject);
            if (now == null) {
                lost.add("gone: " + subject);
            } else if (!keeps.test(detail, now)) {
                lost.add("changed: " + subject + " from '" + detail + "' to '" + now + "'");
            }
        });
        return lost;
    }

    /** The subjects that a later listing adds with some restriction. */
    List<String> addedIn(Listing later, String restriction) {
        return later.facts.keySet().stream()
                .filter(subject -> !facts.containsKey(subject) && later.has(subject, restriction))
                .toList();
    }

    /** A restriction may be lifted, but none added. */
    static boolean noStricter(String released, String now) {
        return words(released).containsAll(words(now));
    }

    private static Set<String> words(String detail) {
        return detail.isEmpty() ? Set.of() : Set.of(detail.split(" "));
    }
}
