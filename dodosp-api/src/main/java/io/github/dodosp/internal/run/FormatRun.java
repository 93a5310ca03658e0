package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.format.SpecFormatter;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.AtomicFile;
import io.github.dodosp.internal.run.io.IoErrors;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The command {@code format}: gives specs their one layout, or says which lack it. */
public final class FormatRun {
    /** A table that is missing or faulty says nothing against the spec's own text. */
    private static final Set<Code> ABOUT_TABLES = EnumSet.of(Code.FILE, Code.TABLE, Code.UNKNOWN_COLUMN);

    private final Listener listener;
    private final Consumer<String> printer;
    private final List<String> unformatted = new ArrayList<>();
    private int formatted;

    /**
     * Makes a run for one list of specs.
     *
     * @param listener hears of each spec that is left alone for an error
     * @param printer takes a line about each other spec that there is something to say of
     */
    public FormatRun(Listener listener, Consumer<String> printer) {
        this.listener = listener;
        this.printer = printer;
    }

    /** Rewrites the specs that lack the layout. */
    public Exit apply(List<Spec> specs) throws IOException {
        return visit(specs, true);
    }

    /** Changes no file, and fails if a spec lacks the layout. */
    public Exit check(List<Spec> specs) throws IOException {
        Exit exit = visit(specs, false);
        return unformatted.isEmpty() ? exit : exit.or(Exit.INFEASIBLE);
    }

    /** A line for each spec that {@link #check} has found to lack the layout, with the first place that would change. */
    public List<String> unformatted() {
        return List.copyOf(unformatted);
    }

    private Exit visit(List<Spec> specs, boolean writes) throws IOException {
        Exit exit = Exit.FEASIBLE;
        for (Spec spec : specs) {
            List<Diagnostic> errors = visit(spec, writes);
            if (!errors.isEmpty()) {
                listener.decided(new Result(spec.shownAs(), errors, new Result.Refused()));
                printer.accept(UserText.printable(spec.shownAs()) + " is left as it is, because of an error.");
                exit = Exit.BAD_INPUT;
            }
        }
        if (formatted > 0) {
            printer.accept(
                    Words.count(formatted, "spec") + (formatted == 1 ? " was" : " were") + " formatted already.");
        }
        return exit;
    }

    /** Returns the errors for which the spec is left alone. */
    private List<Diagnostic> visit(Spec spec, boolean writes) {
        InputFiles files = new InputFiles();
        try {
            TextFile before = files.read(spec.path());
            if (SpecFiles.isYaml(spec.path())) {
                printer.accept(UserText.printable(spec.shownAs()) + " is skipped: dodosp does not format YAML.");
                return List.of();
            }
            List<Diagnostic> errors = ownErrors(spec, before, files);
            if (!errors.isEmpty()) {
                return errors;
            }
            String text = SpecFormatter.format(before.text());
            if (text.equals(before.text())) {
                formatted++;
            } else if (writes) {
                AtomicFile.replace(spec.path(), before.bytes(), encoded(text, before));
                printer.accept("Formatted " + UserText.printable(spec.shownAs()));
            } else {
                Span place = firstChange(before.text(), text);
                unformatted.add(UserText.place(spec.shownAs(), place.line(), place.column()) + "not formatted");
            }
            return List.of();
        } catch (TextFile.Unreadable e) {
            return error(spec, e.reason());
        } catch (IOException e) {
            return error(spec, "cannot write it: " + IoErrors.reason(e));
        }
    }

    private static List<Diagnostic> ownErrors(Spec spec, TextFile text, InputFiles files) {
        List<Diagnostic> syntax = SpecFormatter.errors(text.text(), spec.shownAs());
        return !syntax.isEmpty()
                ? syntax
                : SpecReader.read(spec.path(), spec.shownAs(), files).diagnostics().stream()
                        .filter(each -> each.severity() == Diagnostic.Severity.ERROR
                                && each.file().equals(spec.shownAs())
                                && !ABOUT_TABLES.contains(each.code()))
                        .toList();
    }

    /** Refuses unless the old text gives back the old bytes, and the new bytes give back the new text. */
    private static byte[] encoded(String text, TextFile before) throws IOException, TextFile.Unreadable {
        byte[] bytes = text.getBytes(before.charset());
        if (!Arrays.equals(before.text().getBytes(before.charset()), before.bytes())
                || !TextFile.of(bytes).text().equals(text)) {
            throw new IOException("some of its letters would be changed by its encoding; save it as UTF-8 first");
        }
        return bytes;
    }

    private static Span firstChange(String before, String after) {
        SourceText source = new SourceText(before);
        int index = Arrays.mismatch(
                source.text().toCharArray(), new SourceText(after).text().toCharArray());
        return source.span(Math.max(0, index));
    }

    private static List<Diagnostic> error(Spec spec, String message) {
        return List.of(Diagnostic.ofFile(Diagnostic.Severity.ERROR, Code.FILE, spec.shownAs(), message));
    }
}
