package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.BreachContext;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.WorkerLimits;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Ends the argument that a worker with shifts has no line: it shows the line that comes nearest, and what that breaks. */
final class NearestLine {
    private NearestLine() {}

    static List<Part> of(Roster roster, Certificate.Worker clash, boolean ring, Detail detail) {
        Line line = clash.nearest();
        int lines = ring ? roster.workers() : 1;
        List<Violation> broken = line == null ? List.of() : broken(roster, clash, line, lines);
        String joined = ring && lines > 1
                ? "The lines join up into one rotation of " + lines + " x " + roster.days() + " = "
                        + (long) lines * roster.days() + " days. "
                : "";
        String none = joined + "No choice of days keeps " + (clash.limits().size() == 1 ? "this" : "all of this");
        if (line == null || broken.isEmpty() || !(broken.get(0) instanceof Violation.OutOfBounds first)) {
            return List.of(new Part.Paragraph(none + "."));
        }
        BreachContext context =
                new BreachContext(roster.shifts(), first.source().line(), new DayPhrases(roster.horizon())::stretch);
        String breach = UserText.worker(roster, clash.worker() + first.worker()) + " "
                + UserText.printable(first.measure().breach(first.breach(), context)) + "."
                + (broken.size() == 1
                        ? ""
                        : " It is broken in " + Words.count(broken.size() - 1L, "more place") + " too.");
        if (lines > detail.rows) {
            return List.of(new Part.Paragraph(none + ". In the nearest, " + breach));
        }
        return List.of(
                BestLines.ofWorker(roster, clash.worker(), line, lines, clash.window(), none + ". This comes nearest"),
                new Part.Paragraph("But then " + breach));
    }

    /** Those at the place of the clash come first. */
    private static List<Violation> broken(Roster roster, Certificate.Worker clash, Line line, int lines) {
        Roster frame = roster.withEdges(roster.edgesKeeping(clash.rules()::contains));
        WorkerRules cited =
                roster.keeping(roster.staff().cohortOf(clash.worker()).rules(), clash.rules()::contains);
        WorkerRules rules = WorkerLimits.keeping(frame, cited, clash.limits());
        Roster alone =
                frame.withEdges(WorkerLimits.edges(clash.limits())).alone(rules).withWorkers(lines);
        List<Violation> broken = ScheduleChecker.broken(
                alone,
                Schedule.Lines.ofLines(IntStream.range(0, lines)
                        .mapToObj(turn -> Line.of(roster.days(), day -> line.value(turn * roster.days() + day)))
                        .toList()));
        Range window = Objects.requireNonNullElse(clash.window(), Range.ANY);
        return broken.stream()
                .sorted(Comparator.comparing(each -> each.lastDay() < window.min() || each.firstDay() > window.max()))
                .toList();
    }
}
