package dev.redoubt.dsl.ide;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A text in which | marks the caret, open as {@code main.rdt}. */
record Caret(Source source, int offset) {
    static Caret in(String marked) {
        return in(marked, Map.of());
    }

    static Caret in(String marked, Map<String, String> otherFiles) {
        Map<Path, String> texts = new HashMap<>(Map.of(Path.of("main.rdt"), marked.replace("|", "")));
        otherFiles.forEach((name, text) -> texts.put(Path.of(name), text));
        return new Caret(new Workspace(texts).source(Path.of("main.rdt")), marked.indexOf('|'));
    }
}
