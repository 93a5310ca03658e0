package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.file.OutputFile;
import io.github.dodosp.internal.report.html.IndexPage;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.report.ics.EventRevisions;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Brings the files of one spec in one output folder in step with its result. */
public final class Publisher {
    private static final int MOST_NAMED = 10;

    private final Spec spec;
    private final Result result;
    private final OutputOptions destination;
    private final OutputFolder folder;
    private final OutputVersions versions;
    private final StaleOutputRemover remover;
    private final Listener listener;
    private Result told;
    private boolean refused;

    public Publisher(
            Spec spec,
            Result result,
            OutputOptions destination,
            OutputFolder folder,
            OutputVersions versions,
            StaleOutputRemover remover,
            Listener listener) {
        this.spec = spec;
        this.result = result;
        this.destination = destination;
        this.folder = folder;
        this.versions = versions;
        this.remover = remover;
        this.listener = listener;
        this.told = result;
    }

    /** Whether the spec's name is taken in the folder, so that nothing was written or removed. */
    public boolean wasRefused() {
        return refused;
    }

    /** Returns the result with a diagnostic for each file that could not be written or removed. */
    public Result publish() {
        try {
            if (destination.formats().stream().anyMatch(this::isWritable)) {
                folder.create();
            }
            if (result.status() != Status.FEASIBLE || !destination.formats().isEmpty()) {
                folder.change(this::change);
            }
        } catch (IOException e) {
            error(String.valueOf(e.getMessage()));
        } catch (InvalidPathException e) {
            return told; // What cannot be named was never written, and Claims refuses to write it.
        }
        for (Format format : destination.formats()) {
            String refusal = format.refusal(result);
            if (refusal != null) {
                told = told.with(
                        destination.chosen() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                        Code.FILE,
                        spec.output(format) + (format.isFolder() ? "/*.ics" : "") + " is not written: " + refusal);
            }
        }
        return told;
    }

    private boolean isWritable(Format format) {
        return format.covers(result.status()) && format.refusal(result) == null;
    }

    private void change(Manifest manifest) throws IOException {
        String clash = folder.clash(spec);
        if (clash != null) {
            refused = true;
            if (!destination.formats().isEmpty()) {
                error(clash);
            }
            return;
        }
        List<Manifest.Entry> listed = manifest.named(spec.output("")).stream()
                .filter(entry -> entry.stem().equals(spec.output("")) && folder.passesTo(entry, spec))
                .toList();
        SpecOutputs outputs = new SpecOutputs(spec, result, destination, listed);
        Map<Format, List<OutputFile>> wanted = new EnumMap<>(Format.class);
        for (Format format : destination.formats()) {
            if (isWritable(format)) {
                wanted.put(format, documents(format, outputs, destination.bom()));
            }
        }
        if (wanted.containsKey(Format.HTML)
                && spec.output(Format.HTML).equalsIgnoreCase(IndexPage.FILE)
                && Index.isUntouched(destination.file(spec, Format.HTML), manifest)) {
            outputs.takeOver(Format.HTML);
        }
        refused = reportObstacles(wanted, outputs);
        if (refused) {
            return;
        }
        try {
            for (Format format : Format.values()) {
                bringInStep(format, wanted.get(format), outputs);
            }
        } finally {
            listed.forEach(manifest::remove);
            if (!listed.isEmpty()
                    || !outputs.checksums().isEmpty()
                    || !outputs.spellings().isEmpty()) {
                manifest.put(new Manifest.Entry(
                        folder.label(spec.sourceFolder()),
                        spec.name(),
                        Listing.of(result),
                        versions.isOfThisEdition(Format.HTML, outputs.checksums()),
                        outputs.checksums(),
                        outputs.spellings(),
                        outputs.revision()));
            }
        }
    }

    private List<OutputFile> documents(Format format, SpecOutputs outputs, boolean bom) {
        List<String> spellings = format.isFolder() ? addresses(outputs).spellings() : List.of();
        int next = outputs.nextRevision();
        Function<String, EventRevisions> revisions = file -> hasShifts()
                ? new EventRevisions(UnlistedFiles.read(outputs.file("/" + file), Format.ICS.opening()), next)
                : EventRevisions.FIRST;
        return format.documents(result, new Format.Options(spec.folder(), bom, spellings::get, revisions));
    }

    private boolean hasShifts() {
        return result.answer() instanceof Result.Solved solved
                && solved.roster().shifts().areDeclared();
    }

    private CalendarAddresses addresses(SpecOutputs outputs) {
        return new CalendarAddresses((Result.Solved) result.answer(), outputs.spellings(), spec.output(Format.ICS));
    }

    private boolean reportObstacles(Map<Format, List<OutputFile>> wanted, SpecOutputs outputs) throws IOException {
        List<String> obstacles = new ArrayList<>();
        for (Map.Entry<Format, List<OutputFile>> format : wanted.entrySet()) {
            for (OutputFile document : format.getValue()) {
                String obstacle = obstacles.size() < MOST_NAMED ? outputs.obstacle(format.getKey(), document) : null;
                if (obstacle != null && !obstacles.contains(obstacle)) {
                    obstacles.add(obstacle);
                    error(obstacle + ", so none of this spec's files is written. Move it away, or choose another"
                            + " output folder.");
                }
            }
        }
        return !obstacles.isEmpty();
    }

    private void bringInStep(Format format, @Nullable List<OutputFile> documents, SpecOutputs outputs) {
        try {
            if (documents != null) {
                write(format, documents, outputs);
            } else if (!outputs.of(format).isEmpty() && isStale(format, outputs)) {
                remove(format, outputs.of(format), outputs);
            }
        } catch (IOException e) {
            error(String.valueOf(e.getMessage()));
        }
    }

    private void write(Format format, List<OutputFile> documents, SpecOutputs outputs) throws IOException {
        Map<String, Authorship> others = outputs.of(format);
        Map<String, String> earlier = SpecOutputs.ofFormat(outputs.checksums(), format);
        for (OutputFile document : documents) {
            String suffix = document.suffix();
            if (others.remove(suffix) == Authorship.LIKELY) {
                keepCopy(outputs.file(suffix), document);
            }
            outputs.checksums().put(suffix, OutputChecksum.write(outputs.file(suffix), document.content()));
        }
        listener.wrote(destination.file(spec, format));
        if (format.isFolder()) {
            CalendarAddresses addresses = addresses(outputs);
            addresses.warnings().forEach(this::warn);
            if (hasShifts() && !earlier.equals(SpecOutputs.ofFormat(outputs.checksums(), format))) {
                outputs.noteRevised();
            }
            outputs.spellings().clear();
            outputs.spellings().addAll(addresses.spellings());
            remove(format, others, outputs);
        }
        versions.noteWritten(format, outputs.checksums());
    }

    /** A person could have made the very same form by hand, and must be able to get it back. */
    private void keepCopy(Path file, OutputFile replacement) throws IOException {
        String checksum = OutputChecksum.of(file);
        if (!checksum.equals(OutputChecksum.of(replacement.content()))) {
            Path copy = file.resolveSibling(".dodosp-" + checksum + ".bak");
            OutputChecksum.write(copy, out -> Files.copy(file, out));
            warn(file + " looked like earlier output of dodosp and was replaced. If it was yours, get it back from "
                    + copy + "; otherwise delete that copy.");
        }
    }

    /** Whether the files of a format that is not being written contradict the result. Another run may have asked for them. */
    private boolean isStale(Format format, SpecOutputs outputs) throws IOException {
        boolean unasked =
                result.status() == Status.FEASIBLE && !destination.formats().contains(format);
        if (unasked ? !versions.isOfAnEarlierEdition(format) : versions.isOfThisJob(format, outputs.checksums())) {
            return false;
        }
        boolean same = isWritable(format)
                && (outputs.are(format, documents(format, outputs, false))
                        || (format == Format.CSV && outputs.are(format, documents(format, outputs, true))));
        if (same) {
            versions.noteUnaffected(format, outputs.checksums());
        }
        return !same;
    }

    private void remove(Format format, Map<String, Authorship> files, SpecOutputs outputs) throws IOException {
        for (Map.Entry<String, Authorship> file : files.entrySet()) {
            String suffix = file.getKey();
            if (file.getValue() == Authorship.OURS) {
                remover.remove(outputs.file(suffix));
                outputs.checksums().remove(suffix);
            } else if (file.getValue() == Authorship.EDITED
                    || (file.getValue() == Authorship.LIKELY && !format.isFolder())) {
                warn(outputs.file(suffix)
                        + " is out of date, and is not removed because somebody may have put work into" + " it.");
            }
        }
    }

    private void error(String message) {
        told = told.with(Diagnostic.Severity.ERROR, Code.FILE, message);
    }

    private void warn(String message) {
        told = told.with(Diagnostic.Severity.WARNING, Code.FILE, message);
    }
}
