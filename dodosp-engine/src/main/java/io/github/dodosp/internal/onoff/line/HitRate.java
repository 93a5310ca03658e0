package io.github.dodosp.internal.onoff.line;

/** Tracks how often a shortcut succeeds, so that one which mostly fails is mostly skipped. */
final class HitRate {

    private static final int MOST_CREDIT = 24;
    private static final int CREDIT_PER_SUCCESS = 4;
    private static final int SKIPS_BETWEEN_TRIES = 16;

    private int credit = MOST_CREDIT / 2;
    private int skipped;

    boolean isWorthTrying() {
        return credit > 0 || ++skipped % SKIPS_BETWEEN_TRIES == 0;
    }

    /** Returns its argument. */
    boolean record(boolean success) {
        credit = success ? Math.min(MOST_CREDIT, credit + CREDIT_PER_SUCCESS) : Math.max(0, credit - 1);
        return success;
    }
}
