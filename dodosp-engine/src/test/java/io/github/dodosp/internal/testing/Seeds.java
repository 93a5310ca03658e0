package io.github.dodosp.internal.testing;

/** How many seeded cases a slow test tries. {@code -Dseeds.factor=10} makes a longer run. */
public final class Seeds {
    private static final int FACTOR = Integer.getInteger("seeds.factor", 1);

    private Seeds() {}

    public static int count(int usual) {
        return usual * FACTOR;
    }
}
