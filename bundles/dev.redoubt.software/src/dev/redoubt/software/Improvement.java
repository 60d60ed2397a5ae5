package dev.redoubt.software;

import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import dev.redoubt.core.tolerance.Adjudication;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Block.Basic;
import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Block.Redundant;
import dev.redoubt.core.tolerance.Block.Watchdog;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Vote;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * What a design would be like without one of its weaknesses. That shows which part matters most.
 *
 * @param part the name of the blocks that are made perfect
 */
public record Improvement(String part, Weakness weakness, Outcomes outcomes) {
    /** What can be imperfect about a block. */
    public enum Weakness {
        /** A basic part or a computation fails, or a watchdog does not work. */
        FAILURES,
        COMMON_MODE,
        /** An acceptance test misses errors, or rejects correct results. */
        TEST,
        /** Wrong results with different causes agree. */
        AGREEMENT
    }

    /** One for each weakness, exactly: first those that leave the least unreliability, then the least undetected. */
    public static List<Improvement> of(Design design, int threads, Progress progress) {
        List<Map.Entry<String, Weakness>> weaknesses = design.blocks().stream()
                .flatMap(block -> Stream.of(Weakness.values())
                        .filter(weakness -> !without(weakness, block).equals(block))
                        .map(weakness -> Map.entry(block.name(), weakness)))
                .distinct()
                .toList();
        AtomicInteger done = new AtomicInteger();
        List<Improvement> all = Parallel.map(weaknesses, threads, each -> {
            Improvement found = of(design, each.getKey(), each.getValue(), progress);
            progress.report("weaknesses", (double) done.incrementAndGet() / weaknesses.size());
            return found;
        });
        return all.stream()
                .sorted(Comparator.comparingDouble((Improvement each) ->
                                coarse(each.outcomes.unreliability().value()))
                        .thenComparingDouble(
                                each -> coarse(each.outcomes.undetected().value())))
                .toList();
    }

    private static Improvement of(Design design, String part, Weakness weakness, Progress progress) {
        List<Block> better = design.blocks().stream()
                .map(block -> block.name().equals(part) ? without(weakness, block) : block)
                .toList();
        return new Improvement(part, weakness, Exact.of(new Design(better), progress));
    }

    /** Without the last digits, so that rounding does not order equal parts. */
    private static double coarse(double probability) {
        return Math.rint(Math.log(probability) * 1e10);
    }

    private static Block without(Weakness weakness, Block block) {
        if (block instanceof Redundant redundant) {
            return withoutInScheme(weakness, redundant);
        }
        if (weakness != Weakness.FAILURES) {
            return block;
        }
        if (block instanceof Watchdog dog) {
            return new Watchdog(dog.name(), dog.member(), dog.timeout(), 1);
        }
        if (block instanceof Computation job) {
            return new Computation(job.name(), job.work(), 0, job.checkpointTime(), job.interval(), job.recovery());
        }
        return block instanceof Basic basic ? basic.failing(0) : block;
    }

    private static Block withoutInScheme(Weakness weakness, Redundant block) {
        Adjudication own = block.adjudication();
        boolean tested = block.scheme().vote() instanceof Vote.Acceptance;
        if (weakness == Weakness.COMMON_MODE) {
            return new Redundant(
                    block.name(),
                    block.members(),
                    block.scheme(),
                    own,
                    0,
                    block.delay(),
                    block.switchover(),
                    block.cold());
        }
        if (weakness == Weakness.TEST && tested) {
            return block.judged(new Vote.Acceptance(1), Adjudication.testing(own.needed(), 0, own.time()));
        }
        if (weakness == Weakness.AGREEMENT && !tested) {
            return block.judged(
                    block.scheme().vote(), new Adjudication(Double.POSITIVE_INFINITY, own.voter(), 1, 0, own.time()));
        }
        return block;
    }
}
