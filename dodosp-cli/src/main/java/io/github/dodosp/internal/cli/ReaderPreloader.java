package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.run.solve.LoadedSpec;

/** Loads the reader of specs on a second core while the first reads the arguments. Each takes about as long. */
final class ReaderPreloader extends Thread {

    private static final ReaderPreloader THREAD = new ReaderPreloader();

    private boolean measuresOnly;

    private ReaderPreloader() {
        super("dodosp-head-start");
        setDaemon(true);
    }

    /**
     * @param measuresOnly where there are no options to read, and the first core goes straight to the reader. The measures'
     *     classes need none of the reader's, so there is no need to {@link #await} them.
     */
    static void begin(boolean measuresOnly) {
        THREAD.measuresOnly = measuresOnly;
        THREAD.start();
    }

    /** Two threads that initialise the same classes can wait for each other for ever, so the work starts only after this. */
    static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        if (measuresOnly) {
            LoadedSpec.loadMeasures();
        } else {
            LoadedSpec.loadReader();
        }
    }
}
