package dev.redoubt.dsl.ide;

/** Binds the hand-written editor services. */
public class RdtIdeModule extends AbstractRdtIdeModule {}
