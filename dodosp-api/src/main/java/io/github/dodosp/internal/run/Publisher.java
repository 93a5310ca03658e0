package io.github.dodosp.internal.run;

import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.file.Format;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings the files of one spec in step with its verdict. */
final class Publisher {
    private final Job job;
    private final Destination destination;
    private final Sweeper sweeper;
    private final Listener listener;
    private final Map<Path, Ledger.Output> outputs = new LinkedHashMap<>();

    Publisher(Job job, Destination destination, List<Ledger.Output> earlier, Sweeper sweeper, Listener listener) {
        this.job = job;
        this.destination = destination;
        this.sweeper = sweeper;
        this.listener = listener;
        for (Ledger.Output output : earlier) {
            outputs.put(output.file(), output);
        }
    }

    /** The spec's files that now exist. */
    List<Ledger.Output> outputs() {
        return List.copyOf(outputs.values());
    }

    /** Whether each file that is asked for was written from the spec as it stands, and is untouched. */
    boolean isUpToDate() {
        for (Format format : destination.formats()) {
            if (!isCurrent(destination.file(job.spec(), format))) {
                return false;
            }
        }
        return true;
    }

    private boolean isCurrent(Path file) {
        Ledger.Output output = outputs.get(Ledger.absolute(file));
        return output != null && output.fingerprint().equals(job.fingerprint()) && output.isIntact();
    }

    /** Returns the result with a diagnostic for each file that could not be written or removed. */
    Result publish(Result result) {
        boolean feasible = result.status() == Status.FEASIBLE;
        Result told = result;
        for (Format format : Format.values()) {
            boolean asked = destination.formats().contains(format);
            String refusal = asked ? format.refusal(result) : null;
            try {
                if (asked && refusal == null && format.covers(result.status())) {
                    write(result, format);
                } else if (asked || !feasible) {
                    removeStale(format);
                }
            } catch (IOException e) {
                told = told.with(Diagnostic.Severity.ERROR, String.valueOf(e.getMessage()));
            }
            if (refusal != null) {
                told = told.with(
                        destination.chosen() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                        job.spec().output(format) + " is not written: " + refusal);
            }
        }
        try {
            if (!feasible || !destination.formats().isEmpty()) {
                removeOutdated();
            }
        } catch (IOException e) {
            told = told.with(Diagnostic.Severity.ERROR, String.valueOf(e.getMessage()));
        }
        return told;
    }

    private void write(Result result, Format format) throws IOException {
        Path file = destination.file(job.spec(), format);
        try {
            WholeFile.write(file, stream -> format.write(result, job.spec().folder(), stream));
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + FileTrouble.reason(e), e);
        }
        Path absolute = Ledger.absolute(file);
        outputs.put(absolute, new Ledger.Output(absolute, Checksums.of(file), job.fingerprint()));
        listener.wrote(file);
    }

    /** Goes by the file's name, so it also finds what was written before the ledger was, or without one. */
    private void removeStale(Format format) throws IOException {
        Path file;
        try {
            file = destination.file(job.spec(), format);
        } catch (InvalidPathException e) {
            return; // What cannot be named was never written.
        }
        if (!isCurrent(file)) {
            sweeper.removeIfOf(format, file);
            outputs.remove(Ledger.absolute(file));
        }
    }

    /** Removes what was written from an earlier text of the spec, in a format or folder that is no longer asked for. */
    private void removeOutdated() throws IOException {
        for (Ledger.Output output : outputs()) {
            if (!output.fingerprint().equals(job.fingerprint())) {
                sweeper.removeIfIntact(output);
                outputs.remove(output.file());
            }
        }
    }
}
