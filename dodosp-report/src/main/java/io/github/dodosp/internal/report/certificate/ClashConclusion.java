package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The last step from a worker's limits to their clash. Each sentence checks its own arithmetic before it is used. */
final class ClashConclusion {
    private final Roster roster;
    private final Certificate.Worker clash;
    private final WorkerRules workerRules;
    private final List<Limit> limits;
    private boolean needsExample;

    ClashConclusion(Roster roster, Certificate.Worker clash) {
        this.roster = roster;
        this.clash = clash;
        workerRules = roster.staff().cohortOf(clash.worker()).rules();
        limits = clash.limits();
    }

    List<Part> of(boolean ring) {
        String sentence = ring ? cycle() : sentence();
        Line nearest = clash.nearest();
        return needsExample && nearest != null
                ? List.of(
                        new Part.Paragraph(sentence),
                        BestLines.ofWorker(
                                roster,
                                clash.worker(),
                                nearest,
                                1,
                                null,
                                "Under the other rules, no choice of days does better than this"))
                : List.of(new Part.Paragraph(sentence));
    }

    /** Whether the fixed days alone give the fewest or the most days on. Else it takes an example to show that figure. */
    private boolean isPlain(boolean most, int figure) {
        long count = Arrays.stream(LimitWords.fixed(limits, workerRules, roster.days()))
                .filter(line -> isFixed(line, !most))
                .count();
        needsExample = figure != (most ? roster.days() - count : count);
        return !needsExample;
    }

    private String sentence() {
        return totals().or(this::longRun)
                .or(this::shortRun)
                .or(this::history)
                .or(this::tooFewDays)
                .or(new CalendarClash(roster.horizon(), workerRules, clash)::sentence)
                .orElse("No choice of days on and off keeps " + (limits.size() == 1 ? "this" : "all of this")
                        + " over the " + Words.count(roster.days(), "day") + ".");
    }

    private String cycle() {
        long cells = (long) roster.workers() * roster.days();
        String lead = "The lines join up into one rotation of " + roster.workers() + " x " + roster.days() + " = "
                + cells + " days";
        Range on = LimitWords.range(limits, OnOffMeasure.CONSECUTIVE_ON);
        Range off = LimitWords.range(limits, OnOffMeasure.CONSECUTIVE_OFF);
        long period = (long) on.min() + off.min();
        boolean uneven = on.min() == on.max() && off.min() == off.max() && period > 0 && cells % period != 0;
        return lead
                + (uneven
                        ? ", which is no multiple of " + on.min() + " + " + off.min() + " = " + period + "."
                        : ", and no choice of days on and off keeps all of this the whole way round.");
    }

    /** The totals against each other, or against the days on that the other limits allow. */
    private Optional<String> totals() {
        Range allowed = clash.daysOn();
        if (allowed == null) {
            return Optional.empty();
        }
        Range on = LimitWords.range(limits, OnOffMeasure.TOTAL_ON);
        Range off = LimitWords.range(limits, OnOffMeasure.TOTAL_OFF);
        int leave = workerRules.leave().size();
        int days = roster.days() - leave;
        String has = "the roster has " + Words.count(days, "day") + (leave > 0 ? " besides the leave." : ".");
        if ((long) on.min() + off.min() > days && on.min() > 0 && off.min() > 0) {
            return Optional.of("That takes " + on.min() + " + " + off.min() + " = " + ((long) on.min() + off.min())
                    + " days, but " + has);
        }
        if ((long) on.max() + off.max() < days) {
            return Optional.of("That fills only " + on.max() + " + " + off.max() + " = "
                    + Words.count(on.max() + off.max(), "day") + ", but " + has);
        }
        if (limits.size() == 1) {
            return Math.max(on.min(), off.min()) > days ? Optional.of("But " + has) : Optional.empty();
        }
        long least = Math.max(on.min(), (long) days - off.max());
        long most = Math.min(on.max(), (long) days - off.min());
        if (least > allowed.max()) {
            return Optional.of("The total takes at least " + Words.count(least, "day")
                    + " on, but the other rules leave room for only "
                    + (isPlain(true, allowed.max())
                            ? roster.days() + " - " + (roster.days() - allowed.max()) + " = " + allowed.max()
                            : allowed.max() + " of the " + roster.days())
                    + ".");
        }
        if (most < allowed.min() && most >= 0) {
            return Optional.of("The total allows at most " + Words.count(most, "day") + " on, but "
                    + (isPlain(false, allowed.min()) ? "the fixed days are " : "the other rules force at least ")
                    + allowed.min() + ".");
        }
        Range run = LimitWords.range(limits, OnOffMeasure.CONSECUTIVE_ON);
        boolean wholeRuns = workerRules.before() == null
                && Limit.hasEdges(limits, Edges.CLOSED)
                && run.min() == run.max()
                && run.min() > 1;
        return wholeRuns && least == most && least % run.min() != 0
                ? Optional.of("The total takes exactly " + Words.count(least, "day") + " on, which is no multiple of "
                        + run.min() + ".")
                : Optional.empty();
    }

    /** Fixed days that make a run longer than the longest. */
    private Optional<String> longRun() {
        Range window = clash.window();
        if (window == null) {
            return Optional.empty();
        }
        @Nullable FixedDayRule[] fixed = LimitWords.fixed(limits, workerRules, roster.days());
        for (boolean on : List.of(true, false)) {
            boolean solid = IntStream.rangeClosed(window.min(), window.max()).allMatch(day -> {
                FixedDayRule line = fixed[day];
                return line != null && line.kind() == (on ? FixedDayRule.Kind.ON : FixedDayRule.Kind.OFF);
            });
            History before = before();
            long length = window.max()
                    - window.min()
                    + 1L
                    + (before != null && before.on() == on && window.min() == 0 ? before.counted() : 0);
            long over = length
                    - LimitWords.range(limits, on ? OnOffMeasure.CONSECUTIVE_ON : OnOffMeasure.CONSECUTIVE_OFF)
                            .max();
            if (solid && over > 0) {
                return Optional.of("That makes " + Words.count(length, "day") + (on ? " on" : " off")
                        + " in a row, which is " + over + " too many.");
            }
        }
        return Optional.empty();
    }

    /** A fixed day between two of the other kind that are too close together. */
    private Optional<String> shortRun() {
        Range window = clash.window();
        if (window == null) {
            return Optional.empty();
        }
        @Nullable FixedDayRule[] fixed = LimitWords.fixed(limits, workerRules, roster.days());
        int room = window.max() - window.min() - 1;
        for (boolean on : List.of(true, false)) {
            IntPredicate same = day -> isFixed(fixed[day], on);
            int least = LimitWords.range(limits, on ? OnOffMeasure.CONSECUTIVE_ON : OnOffMeasure.CONSECUTIVE_OFF)
                    .min();
            if (room < least
                    && isFixed(fixed[window.min()], !on)
                    && isFixed(fixed[window.max()], !on)
                    && IntStream.range(window.min(), window.max()).anyMatch(same)) {
                return Optional.of("That leaves at most " + Words.count(room, "day") + " for the run of days "
                        + (on ? "on" : "off") + ", but it must last " + least + ".");
            }
        }
        return Optional.empty();
    }

    static boolean isFixed(@Nullable FixedDayRule line, boolean on) {
        return line != null && (line.kind() == FixedDayRule.Kind.ON) == on;
    }

    /** A fixed day that ends the run of the history before it is long enough. */
    private Optional<String> history() {
        History before = before();
        Range window = clash.window();
        if (before == null || window == null) {
            return Optional.empty();
        }
        FixedDayRule line = LimitWords.fixed(limits, workerRules, roster.days())[window.max()];
        long length = (long) before.length() + window.max();
        int least = LimitWords.range(limits, before.on() ? OnOffMeasure.CONSECUTIVE_ON : OnOffMeasure.CONSECUTIVE_OFF)
                .min();
        return isFixed(line, !before.on()) && length < least
                ? Optional.of("That ends the run of days " + (before.on() ? "on" : "off") + " after at most "
                        + Words.count(length, "day") + ", but it must last " + least + ".")
                : Optional.empty();
    }

    /** Minimum runs that the horizon is too short for. */
    private Optional<String> tooFewDays() {

        boolean noRun = Limit.hasEdges(limits, Edges.CLOSED)
                && workerRules.before() == null
                && LimitWords.range(limits, OnOffMeasure.CONSECUTIVE_ON).min() > roster.days()
                && LimitWords.range(limits, OnOffMeasure.CONSECUTIVE_OFF).min() > roster.days();
        return noRun
                ? Optional.of("Neither kind of run fits into " + Words.count(roster.days(), "day") + ".")
                : Optional.empty();
    }

    private @Nullable History before() {
        return limits.stream().anyMatch(Limit.Past.class::isInstance) ? workerRules.before() : null;
    }
}
