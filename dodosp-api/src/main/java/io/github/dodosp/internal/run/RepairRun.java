package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.edit.EditedFile;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.report.repair.RepairListing;
import io.github.dodosp.internal.report.repair.UnifiedDiff;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The command {@code repair}: lists the repairs of each spec as diffs, or makes one of them in the user's files. */
public final class RepairRun {
    /** Prints what is said of a spec that has repairs. All other results go to the listener, as those of a check do. */
    public interface Printer {
        void print(String text) throws IOException;
    }

    private record Repairable(Spec spec, LoadedSpec loaded, Result.Solved solved) {}

    private final Duration timeLimit;
    private final FirstOpenDay from;
    private final RepairCommands commands;
    private final Listener listener;
    private final Printer printer;

    public RepairRun(SolveOptions options, RepairCommands.FrontEnd frontEnd, Listener listener, Printer printer) {
        timeLimit = options.timeLimit();
        from = options.from();
        commands = commands(options, frontEnd);
        this.listener = listener;
        this.printer = printer;
    }

    /** The commands that find the same repairs as a run with these options. */
    public static RepairCommands commands(SolveOptions options, RepairCommands.FrontEnd frontEnd) {
        return new RepairCommands(
                frontEnd,
                options.from().equals(FirstOpenDay.NONE) ? "" : options.from().toString());
    }

    /**
     * Reads the number of a repair.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static int number(String text) {
        if (!text.strip().matches("0*[1-9]\\d{0,8}")) {
            throw new IllegalArgumentException(
                    "pick takes the number of a repair, such as 1, and not \"" + text + "\".");
        }
        return Integer.parseInt(text.strip());
    }

    /** Changes no file, and ends as a check does. */
    public Exit list(List<Spec> specs) throws IOException {
        List<Repairable> found = new ArrayList<>();
        Exit exit = decide(specs, found);
        for (Repairable each : found) {
            List<String> diffs = new ArrayList<>();
            for (EditedRepair repair : each.solved().repairs()) {
                diffs.add(diff(each.loaded().filesOf(repair)));
            }
            printer.print(listing(each).all(diffs));
        }
        return found.isEmpty() ? exit : exit.or(Exit.INFEASIBLE);
    }

    /** Makes a repair of the one spec among these that has any. */
    public Exit pick(List<Spec> specs, int number) throws IOException {
        List<Repairable> found = new ArrayList<>();
        Exit exit = decide(specs, found);
        if (found.isEmpty()) {
            printer.print("There is no repair to make, and no file has been changed.");
            return exit;
        }
        Repairable first = found.get(0);
        String objection = objection(found, number);
        if (objection != null) {
            return exit.or(refuse(first.spec(), Code.NOT_APPLICABLE, objection));
        }
        List<EditedFile> files = first.loaded().filesOf(first.solved().repairs().get(number - 1));
        try {
            RepairWriter.write(files);
        } catch (RepairWriter.NotWritten e) {
            return exit.or(refuse(first.spec(), Code.FILE, String.valueOf(e.getMessage())));
        }
        printer.print(listing(first)
                .applied(
                        number,
                        diff(files),
                        Files.exists(SpecFiles.lockOf(first.spec().path()))));
        return exit;
    }

    private static @Nullable String objection(List<Repairable> found, int number) {
        Result.Solved solved = found.get(0).solved();
        int repairs = solved.repairs().size();
        if (found.size() > 1) {
            return "this spec and " + found.get(1).spec().shownAs() + " both have repairs, so name the one to change";
        }
        if (solved.outcome().cutShort()) {
            return "the time limit ended the search for repairs, so their numbers may not be those that you saw; raise it";
        }
        return number > repairs
                ? "there is no repair " + number + "; this spec has "
                        + (repairs == 1 ? "only repair 1" : "repairs 1 to " + repairs)
                : null;
    }

    private Exit decide(List<Spec> specs, List<Repairable> found) throws IOException {
        Exit exit = Exit.FEASIBLE;
        for (Spec spec : specs) {
            LoadedSpec loaded = LoadedSpec.read(spec.path(), spec.shownAs());
            Result result = Progress.during(spec.shownAs(), listener::progress, () -> decide(loaded));
            if (result.answer() instanceof Result.Solved solved
                    && !solved.repairs().isEmpty()) {
                found.add(new Repairable(spec, loaded, solved));
            } else {
                listener.decided(result);
                exit = exit.or(Exit.of(result));
            }
        }
        return exit;
    }

    /** Where it is the past that leaves no schedule, only an update finds that out, and has the repairs. */
    private Result decide(LoadedSpec loaded) {
        Result checked = loaded.decide(options(SolveOptions.Goal.CHECK));
        if (checked.status() != Status.VIOLATED || from.equals(FirstOpenDay.NONE)) {
            return checked;
        }
        Result replanned = loaded.decide(options(SolveOptions.Goal.UPDATE));
        return replanned.status() == Status.INFEASIBLE ? replanned : checked;
    }

    private SolveOptions options(SolveOptions.Goal goal) {
        return new SolveOptions(goal, timeLimit, true, from);
    }

    private RepairListing listing(Repairable each) {
        return new RepairListing(each.spec().shownAs(), each.solved(), commands);
    }

    private static String diff(List<EditedFile> files) {
        return files.stream()
                .map(file -> UnifiedDiff.of(file.shown(), file.linesBefore(), file.edits()))
                .collect(Collectors.joining("\n"));
    }

    private Exit refuse(Spec spec, Code code, String message) throws IOException {
        Result refused = new Result(spec.shownAs(), List.of(), new Result.Refused())
                .with(Diagnostic.Severity.ERROR, code, message);
        listener.decided(refused);
        return Exit.of(refused);
    }
}
