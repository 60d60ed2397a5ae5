package dev.redoubt.stabilization.internal.code;

import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Some terms, compiled together. It holds no state, so threads may share it. */
public final class CompiledTerms {
    private final Kernel kernel;
    private final int[] arguments;
    private final int[] reads;
    private final int room;

    private CompiledTerms(Kernel kernel, int[] arguments, int[] reads, int room) {
        this.kernel = kernel;
        this.arguments = arguments;
        this.reads = reads;
        this.room = room;
    }

    public static CompiledTerms of(Term term) {
        return compile(List.of(List.of(term)), Progress.NONE)[0];
    }

    /** A routine for each list of terms. Those that differ only in variables and constants share their code. */
    public static CompiledTerms[] compile(List<List<Term>> sources, Progress progress) {
        Map<List<StraightLineCode.Instruction>, List<Integer>> shapes = new LinkedHashMap<>();
        int[][] leaves = new int[sources.size()][];
        int[][] reads = new int[sources.size()][];
        for (int i = 0; i < sources.size(); i++) {
            progress.checkCancelled();
            StraightLineCode listing = new StraightLineCode(sources.get(i));
            shapes.computeIfAbsent(listing.instructions(), shape -> new ArrayList<>())
                    .add(i);
            leaves[i] = listing.leaves();
            reads[i] = listing.reads();
        }
        CompiledTerms[] routines = new CompiledTerms[sources.size()];
        shapes.forEach((instructions, members) -> {
            progress.checkCancelled();
            Assembler assembler = new Assembler(
                    instructions, members.stream().map(i -> leaves[i]).toList());
            Kernel kernel = assembler.assemble();
            // The copy lies beside its routine in memory, which matters when a thousand are called at random.
            members.forEach(
                    i -> routines[i] = new CompiledTerms(kernel, leaves[i].clone(), reads[i], assembler.room()));
        });
        return routines;
    }

    /** Puts the values of the terms into the first places of {@code results}, which must have {@link #room}. */
    public void run(int[] values, int[] results) {
        kernel.run(arguments, values, results);
    }

    /** The value of the first term. */
    public int value(int[] values, int[] results) {
        run(values, results);
        return results[0];
    }

    public int room() {
        return room;
    }

    /** The variables that the terms read, each once. */
    public int[] reads() {
        return reads.clone();
    }
}
