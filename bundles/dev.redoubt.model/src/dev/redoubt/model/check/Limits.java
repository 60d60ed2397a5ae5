package dev.redoubt.model.check;

/** The largest models that the product accepts. The language reference states them. */
public final class Limits {
    public static final int FILE_MEBIBYTES = 16;
    public static final int TASKS = 20_000;
    public static final int FLOWS = 200_000;
    public static final int PROCESSORS = 1024;
    public static final int DEVICES = 20_000;
    public static final int LINKS = 100_000;
    public static final int JOB_TASKS = 10_000_000;
    public static final int PARETO_POINTS = 1000;
    public static final int STUDY_POINTS = 100_000;
    public static final int PROCESSES = 10_000;
    public static final int VARIABLE_VALUES = 1_000_000;
    /** In a program that is written out for every process. */
    public static final int PROGRAM_OPERATIONS = 10_000_000;
    /** Operations within operations, through a program's definitions. */
    public static final int PROGRAM_DEPTH = 250;

    public static final int WINDOW = 10_000;
    /** Brackets within brackets, parts within parts, and needs of what is needed. */
    public static final int NESTING = 50;
    /** Operators in one expression. */
    public static final int OPERATORS = 200;
    /** Times, sizes and rates stay below this, and divisors above its inverse, so that nothing derived overflows. */
    public static final double MAGNITUDE = 1e30;

    private Limits() {}
}
