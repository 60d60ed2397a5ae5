package dev.redoubt.core;

/** Facts about the product itself. */
public final class Redoubt {
    /** The version that results and the command line state. A test keeps it equal to the build's. */
    public static final String VERSION = "0.1.0";

    private Redoubt() {}
}
