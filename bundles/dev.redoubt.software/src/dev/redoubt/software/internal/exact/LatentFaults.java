package dev.redoubt.software.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What has been settled for the whole of a demand, such as that a version has a permanent fault. A fact is drawn when
 * it is first needed and forgotten after the last run that could need it, so that cases merge again.
 */
final class LatentFaults {
    static final LatentFaults NONE = new LatentFaults(new long[0]);

    private static final int BITS = 20;
    private static final int MASK = (1 << BITS) - 1;

    /** In ascending order. Each holds the owner, the topic, the subject and the value. */
    private final long[] packed;

    private final int hash;

    /** What a block, the owner, can know about itself or about a block within it, the subject. */
    enum Topic {
        /** Its own permanent fault or common mode. */
        STATE,
        /** Whether its test rejects the subject's correct result. */
        ALARM,
        /** What its test or voter makes of the wrong result that the subject causes. */
        VERDICT
    }

    private LatentFaults(long[] packed) {
        this.packed = packed;
        long mixed = 0;
        for (long fact : packed) {
            mixed = Long.rotateLeft(mixed + fact, 29) * 0x9E3779B97F4A7C15L;
        }
        hash = Long.hashCode(mixed);
    }

    OptionalInt get(int owner, Topic topic, int subject) {
        long key = key(owner, topic, subject);
        int place = -Arrays.binarySearch(packed, key << BITS) - 1;
        place = place < 0 ? -place - 1 : place;
        return place < packed.length && packed[place] >> BITS == key
                ? OptionalInt.of((int) (packed[place] & MASK))
                : OptionalInt.empty();
    }

    LatentFaults with(int owner, Topic topic, int subject, int value) {
        return and(new LatentFaults(new long[] {(key(owner, topic, subject) << BITS) | value}));
    }

    /** The values of all of an owner's facts on a topic. */
    IntStream values(int owner, Topic topic) {
        long prefix = key(owner, topic, 0) >> BITS;
        return LongStream.of(packed)
                .filter(fact -> fact >> (2 * BITS) == prefix)
                .mapToInt(fact -> (int) (fact & MASK));
    }

    /** These and some about other things. */
    LatentFaults and(LatentFaults other) {
        if (packed.length == 0 || other.packed.length == 0) {
            return packed.length == 0 ? other : this;
        }
        long[] all = Arrays.copyOf(packed, packed.length + other.packed.length);
        System.arraycopy(other.packed, 0, all, packed.length, other.packed.length);
        Arrays.sort(all);
        return new LatentFaults(all);
    }

    LatentFaults ownedBy(BitSet owners, boolean inside) {
        return where(fact -> owners.get(owner(fact)) == inside);
    }

    /** Those whose owner and subject are both among some blocks. */
    LatentFaults about(BitSet blocks) {
        return where(fact -> blocks.get(owner(fact)) && blocks.get((int) ((fact >> BITS) & MASK)));
    }

    int size() {
        return packed.length;
    }

    private LatentFaults where(LongPredicate wanted) {
        long[] kept = new long[packed.length];
        int count = 0;
        for (long fact : packed) {
            if (wanted.test(fact)) {
                kept[count++] = fact;
            }
        }
        return count == packed.length ? this : new LatentFaults(Arrays.copyOf(kept, count));
    }

    private static long key(int owner, Topic topic, int subject) {
        int code = switch (topic) {
            case STATE -> 0;
            case ALARM -> 1;
            case VERDICT -> 2;
        };
        return ((4L * owner + code) << BITS) | subject;
    }

    private static int owner(long fact) {
        return (int) (fact >> (2 * BITS + 2));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LatentFaults facts && hash == facts.hash && Arrays.equals(packed, facts.packed);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
