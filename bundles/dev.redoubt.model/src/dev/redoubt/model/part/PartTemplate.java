package dev.redoubt.model.part;

import dev.redoubt.core.tolerance.Block;
import dev.redoubt.model.Part;
import java.util.Optional;
import java.util.function.Function;

/**
 * A part, or an element of an array of them, whose options are read. It becomes a block in each design that uses it.
 */
record PartTemplate(
        Part declaration, Function<DesignBuilder, Block> block, Optional<ComponentBlocks.Symptoms> symptoms) {
    /** One that is no component of a system. */
    PartTemplate(Part declaration, Function<DesignBuilder, Block> block) {
        this(declaration, block, Optional.empty());
    }
}
