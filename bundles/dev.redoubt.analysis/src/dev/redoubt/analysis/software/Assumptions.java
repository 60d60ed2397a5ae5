package dev.redoubt.analysis.software;

import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.model.part.PartInstance;
import dev.redoubt.model.part.PartInstance.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The defaults that shaped an evaluation's numbers, and that its reader may not expect. */
final class Assumptions {
    private static final String BLIND =
            "Only signalled failures are tried again in %s; a 'coverage' adds wrong results.";
    private static final String FUTILE = "Nothing in %s has 'transient' failures, so another attempt cures none.";
    private static final String ALIKE = "All wrong results are taken to agree in %s, which is the worst case; 'results'"
            + " says how many values they spread over.";
    private static final String HOT =
            "The spares of %s can fail throughout the mission, even while they wait; 'cold spares' do not.";

    private final Map<String, Set<String>> names = new LinkedHashMap<>();

    private Assumptions() {}

    static List<String> of(List<Evaluated> all, boolean mission) {
        Assumptions found = new Assumptions();
        all.forEach(each -> found.collect(each, mission));
        List<String> notes = new ArrayList<>();
        found.names.forEach((text, parts) -> notes.add(text.replace("%s", String.join(", ", parts))));
        return notes;
    }

    private void collect(Evaluated evaluated, boolean mission) {
        Design design = evaluated.design();
        Map<String, PartInstance> parts = new HashMap<>();
        evaluated.instance().parts().forEach(part -> parts.put(part.name(), part));
        BitSet wrong = canBeWrong(design);
        BitSet varying = new BitSet();
        for (int position = 0; position <= design.top(); position++) {
            Block block = design.block(position);

            varying.set(
                    position,
                    block instanceof Block.Computation
                            || (block instanceof Block.Basic basic && basic.transients() > 0)
                            || block.uses().stream().anyMatch(varying::get));
            PartInstance part = parts.get(block.name());
            if (part != null && block instanceof Block.Redundant redundant) {
                long suspects = redundant.members().stream().filter(wrong::get).count();
                boolean votes = !(redundant.scheme().vote() instanceof Vote.Acceptance);
                boolean meetsWrong = suspects > 0 || redundant.commonMode() > 0;
                note(BLIND, block, part.lacks(Option.COVERAGE, "retry") && meetsWrong);
                note(FUTILE, block, part.keyword().equals("retry") && !varying.get(position));
                note(ALIKE, block, part.lacks(Option.RESULTS, "scheme") && votes && suspects > 1);
                note(HOT, block, mission && part.keyword().equals("standby") && !part.cold());
            }
        }
    }

    /** The positions of the blocks that can give a wrong result. */
    static BitSet canBeWrong(Design design) {
        BitSet wrong = new BitSet();
        for (int position = 0; position <= design.top(); position++) {
            wrong.set(position, canBeWrong(design.block(position), wrong));
        }
        return wrong;
    }

    private static boolean canBeWrong(Block block, BitSet wrong) {
        if (block instanceof Block.Basic basic) {
            return basic.wrong() > 0;
        }
        if (block instanceof Block.Computation computation) {
            return computation.recovery().coverage() < 1;
        }
        if (block instanceof Block.Redundant redundant
                && redundant.scheme().vote() instanceof Vote.Acceptance test
                && test.coverage() == 1) {
            return redundant.switchover().stream().anyMatch(wrong::get);
        }
        return (block instanceof Block.Redundant redundant && redundant.commonMode() > 0)
                || block.uses().stream().anyMatch(wrong::get);
    }

    private void note(String text, Block block, boolean applies) {
        if (applies) {
            names.computeIfAbsent(text, unused -> new LinkedHashSet<>()).add("'" + block.name() + "'");
        }
    }
}
