package io.github.dodosp.internal.run;

import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.file.Document;
import io.github.dodosp.internal.report.file.Format;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings the files of one spec in step with its verdict. */
final class Publisher {
    /** The fingerprint of no job. */
    private static final String UNFINISHED = "unfinished";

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
            Path place = destination.file(job.spec(), format);
            List<Path> files = format.isFolder() ? writtenIn(place) : List.of(place);
            if (files.isEmpty() || !files.stream().allMatch(this::isCurrent)) {
                return false;
            }
        }
        return true;
    }

    private List<Path> writtenIn(Path folder) {
        Path absolute = Ledger.absolute(folder);
        return outputs.keySet().stream()
                .filter(file -> absolute.equals(file.getParent()))
                .toList();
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
                        job.spec().output(format) + (format.isFolder() ? "/*.ics" : "") + " is not written: "
                                + refusal);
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

    /** The files of a format count as current only once all are written, so that a part is never taken for the whole. */
    private void write(Result result, Format format) throws IOException {
        Path place = destination.file(job.spec(), format);
        writtenIn(place).forEach(file -> outputs.computeIfPresent(file, (key, old) -> old.from(UNFINISHED)));
        List<Ledger.Output> written = new ArrayList<>();
        for (Document document : format.documents(result, job.spec().folder())) {
            Path file = destination.file(job.spec(), document);
            try {
                WholeFile.write(file, document.content()::writeTo);
            } catch (IOException e) {
                throw new IOException("cannot write " + file + ": " + FileTrouble.reason(e), e);
            }
            Ledger.Output output = new Ledger.Output(Ledger.absolute(file), Checksums.of(file), UNFINISHED);
            outputs.put(output.file(), output);
            written.add(output);
        }
        written.forEach(output -> outputs.put(output.file(), output.from(job.fingerprint())));
        listener.wrote(place);
        if (format.isFolder()) {
            removeStale(format);
        }
    }

    /** Goes by the files' names, so it also finds what was written before the ledger was, or without one. */
    private void removeStale(Format format) throws IOException {
        Path place;
        try {
            place = destination.file(job.spec(), format);
        } catch (InvalidPathException e) {
            return; // What cannot be named was never written.
        }
        if (format.isFolder() && !job.spec().namesFolder()) {
            return;
        }
        for (Path file : format.isFolder() ? Sweeper.calendarsIn(place) : List.of(place)) {
            if (!isCurrent(file)) {
                sweeper.removeIfOf(format, file);
                outputs.remove(Ledger.absolute(file));
            }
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
