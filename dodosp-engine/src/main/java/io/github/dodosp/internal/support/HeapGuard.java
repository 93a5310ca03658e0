package io.github.dodosp.internal.support;

/** Keeps a solver from exhausting the heap of the build that it runs in. */
public final class HeapGuard {
    private HeapGuard() {}

    /** Whether a structure of about this size leaves room for the rest. */
    public static boolean allows(long bytes) {
        return bytes < Runtime.getRuntime().maxMemory() / 3;
    }

    /** Throws {@link OutOfBudget} unless {@link #allows} holds. */
    public static void require(long bytes) {
        if (!allows(bytes)) {
            throw new OutOfBudget();
        }
    }
}
