package dev.redoubt.stabilization.internal.code;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Loads generated classes, and keeps a few small ones. A new class starts out interpreted, so the points of a
 * study would each spend most of their time warming up the same code.
 */
final class Kernels {
    private static final int MOST_KEPT = 256;
    private static final int LARGEST_KEPT = 1 << 16;
    private static final Map<ByteBuffer, Kernel> KEPT = new ConcurrentHashMap<>();

    private Kernels() {}

    /** The kernel of a class file. It has no state, so any number of threads can share it. */
    static Kernel of(byte[] code) {
        if (KEPT.size() >= MOST_KEPT) {
            KEPT.clear();
        }
        return code.length > LARGEST_KEPT ? load(code) : KEPT.computeIfAbsent(ByteBuffer.wrap(code), key -> load(code));
    }

    private static Kernel load(byte[] code) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClass(code, true)
                    .lookupClass()
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
