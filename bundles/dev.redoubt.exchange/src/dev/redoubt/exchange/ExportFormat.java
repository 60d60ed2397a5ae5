package dev.redoubt.exchange;

import java.util.Arrays;
import java.util.Optional;

/** The formats that a model can be exported to. */
public enum ExportFormat {
    PRISM("prism", "PRISM model of a window analysis", "window analysis"),
    OPEN_PSA("open-psa", "Open-PSA fault trees", "schedule or evaluation"),
    XMI("xmi", "XMI of the whole model", "model"),
    DOT("dot", "Graphviz DOT graphs", "application, platform, system or program"),
    SVG("svg", "SVG pictures", "application, platform, system or program");

    private final String word;
    private final String description;
    private final String subject;

    ExportFormat(String word, String description, String subject) {
        this.word = word;
        this.description = description;
        this.subject = subject;
    }

    /** The format that a word of the command line names. */
    public static Optional<ExportFormat> named(String word) {
        return Arrays.stream(values())
                .filter(format -> format.word.equalsIgnoreCase(word))
                .findFirst();
    }

    /** Its name on the command line. */
    public String word() {
        return word;
    }

    public String description() {
        return description;
    }

    /** What it is made of. */
    String subject() {
        return subject;
    }
}
