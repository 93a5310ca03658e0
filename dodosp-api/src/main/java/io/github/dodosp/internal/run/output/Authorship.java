package io.github.dodosp.internal.run.output;

/** Whether a file that exists is one that dodosp wrote for a spec. */
enum Authorship {
    /** It may be replaced or removed. */
    OURS,
    /** It has exactly our form, and nothing else speaks for it. It is never removed, and replaced only after a copy is made. */
    LIKELY,
    /** It was ours, and somebody has changed it. */
    EDITED,
    FOREIGN
}
