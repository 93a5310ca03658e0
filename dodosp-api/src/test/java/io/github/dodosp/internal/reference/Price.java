package io.github.dodosp.internal.reference;

/** What each unit under or over a rule costs. */
record Price(long under, long over) {
    /** More than the preferred rules of a tiny roster can cost in all. */
    static final long BROKEN = 1L << 36;

    static final Price HARD = new Price(BROKEN, BROKEN);

    boolean isHard() {
        return under == BROKEN;
    }

    long of(int value, int min, int max) {
        return under * Math.max(0, min - value) + over * Math.max(0, value - max);
    }

    /** An entry with this price. */
    String around(String entry) {
        if (isHard()) {
            return entry;
        }
        String ending = under == over
                ? (under == 1 ? "" : " cost " + under)
                : " cost " + under + " under" + (over == 1 ? "" : ", " + over + " over");
        return "prefer " + entry + ending;
    }
}
