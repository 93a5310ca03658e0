package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.period.NextPeriod;
import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.model.basic.Horizon;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the spec of a rota. The rota keeps all its hard rules, and each rule has a comment on its evidence. */
public final class SpecLearner {
    private static final int MOST_NAMED = 5;

    private final Rota rota;
    private final ObservedRota observed;
    private final ShiftCodes shifts;
    private final List<String> names;
    private final String source;

    /**
     * @param rota one without dates starts on a Monday, or on a weekday that is not known
     * @param source what comments call the rota's file
     */
    public SpecLearner(Rota rota, String source) {
        LocalDate start = rota.firstDate();
        this.rota = rota;
        this.source = source;
        Horizon plain = new Horizon(rota.days(), start);
        boolean inWeeks = rota.days() % ObservedRota.WEEK == 0
                && NextPeriod.after(plain, null).months() == 0;
        observed = new ObservedRota(rota, inWeeks ? new Horizon(rota.days(), start, plain.weekday(0)) : plain);
        shifts = new ShiftCodes(rota);
        names = rota.workers().stream()
                .map(worker -> SpecText.oneLine(worker.name()))
                .toList();
    }

    public LearntSpec learn(boolean yaml, Strictness strictness) {
        WorkloadLearner workload = new WorkloadLearner(
                observed, NextPeriod.after(observed.horizon(), null).horizon().days(), strictness);
        List<WorkloadLearner.Group> groups = workload.groups();
        List<SpecLine> common = new ArrayList<>();
        Map<WorkloadLearner.Group, List<SpecLine>> byGroup = new LinkedHashMap<>();
        if (rota.days() >= ObservedRota.WEEK) {
            RunLearner runs = new RunLearner(observed, shifts, strictness);
            RangeRule breaks = runs.ofBreaks();
            common.addAll(runs.ofWork());
            breaks.lines().stream().filter(line -> !line.isPreferred()).forEach(common::add);
            common.addAll(new SuccessionLearner(observed, shifts, strictness)
                    .lines(Math.max(breaks.hardMin(), breaks.preferredMin())));
            common.addAll(new WeekendLearner(observed, strictness).lines());
            groups.forEach(group -> byGroup.put(group, workload.lines(group, breaks)));
        } else {
            common.addAll(new SuccessionLearner(observed, shifts, strictness).ofRest());
        }
        // Whoever joins later is in no group, and should then work as most do.
        WorkloadLearner.Group usual = Collections.max(
                groups, Comparator.comparingInt(group -> group.members().size()));
        List<SpecLine> ofUsual = Objects.requireNonNullElse(byGroup.remove(usual), List.of());
        common.addAll(ofUsual);
        common.sort(Comparator.comparing(SpecLine::isPreferred));
        List<SpecLine> rules = Stream.concat(
                        common.stream(), byGroup.values().stream().flatMap(List::stream))
                .toList();
        List<String> unknown = unknown(strictness);

        SpecText spec = new SpecText(yaml);
        head(spec, unknown, rules.stream().anyMatch(line -> line.key().endsWith("per week")));
        spec.block("shifts", shifts.lines());
        for (int shift = 1; shift <= observed.shifts(); shift++) {
            spec.block(
                    shifts.areDeclared() ? "requests on " + shifts.written(shift) : "requests",
                    CoverLearner.lines(observed, shift));
        }
        spec.block("bounds", common);
        byGroup.forEach((group, lines) -> group(spec, group, replacing(ofUsual, lines), usual));
        WorkerLearner own = new WorkerLearner(observed, shifts);
        for (int worker = 0; worker < names.size(); worker++) {
            spec.worker(names.get(worker), own.lines(worker));
        }
        return new LearntSpec(
                spec.toString(),
                rules.size(),
                (int) rules.stream().filter(SpecLine::isPreferred).count(),
                unknown);
    }

    private void head(SpecText spec, List<String> unknown, boolean countsWeeks) {
        spec.comment(
                "",
                "Learnt from " + source + ". A rota shows what happened and not why, so delete any rule that is an"
                        + " accident. One with `prefer` may be broken, at its cost.");
        unknown.forEach(phrase -> spec.comment("- ", phrase));
        spec.gap();
        String title = SpecText.oneLine(Objects.requireNonNullElse(rota.title(), ""));
        if (!title.isEmpty()) {
            spec.title(title);
        }
        Horizon horizon = observed.horizon();
        spec.statement(
                "days",
                horizon.start() == null
                        ? Integer.toString(rota.days())
                        : horizon.start() + ".." + horizon.start().plusDays(rota.days() - 1L));
        spec.workers(names);
        spec.statement("edges", "open");
        if (countsWeeks && horizon.weekStart() != DayOfWeek.MONDAY) {
            spec.statement("week starts", ObservedRota.name(Set.of(horizon.weekStart())));
        }
    }

    /** A group's lines, and an open range for each of the common ones that would otherwise hold for it too. */
    private static List<SpecLine> replacing(List<SpecLine> common, List<SpecLine> own) {
        Stream<SpecLine> lifted = common.stream()
                .filter(line -> own.stream().noneMatch(each -> each.key().equals(line.key())))
                .map(line -> new SpecLine(line.key(), "0..", "the range in `bounds` is not for these"));
        return Stream.concat(own.stream(), lifted).toList();
    }

    private void group(SpecText spec, WorkloadLearner.Group group, List<SpecLine> lines, WorkloadLearner.Group usual) {
        if (!lines.isEmpty()) {
            spec.gap();
            spec.comment(
                    "",
                    "These worked " + group.daysAWeek() + " days a week, leave aside, and those in no group "
                            + usual.daysAWeek() + ".");
            spec.group(group.name(), group.members().stream().map(names::get).toList());
            spec.block("bounds for " + group.name(), lines);
        }
    }

    private List<String> unknown(Strictness strictness) {
        List<String> unknown = new ArrayList<>(rota.notes());
        unknown.addAll(shifts.notes());
        if (!observed.knowsWeekdays()) {
            unknown.add("the rota does not show its weekdays, so no rule names any");
        }
        if (rota.days() < ObservedRota.WEEK) {
            unknown.add("less than a week shows no rule but the cover");
        }
        List<ObservedRota.Run> absences = observed.absences();
        if (!absences.isEmpty()) {
            unknown.add("long runs of days off that are not marked as leave count as time away, and not as a rule: "
                    + some(absences.stream()
                            .map(run -> names.get(run.worker()) + " " + observed.name(run.first(), run.end() - 1))
                            .toList()));
        }
        for (int shift = 1; shift <= observed.shifts(); shift++) {
            if (CoverLearner.isOneOff(observed, shift)) {
                unknown.add(shifts.written(shift) + " is too rare to show a pattern, so nobody gets it on other days,"
                        + " or in later periods");
            }
        }
        List<String> idle = IntStream.range(0, names.size())
                .filter(worker -> observed.worked(worker) == 0 && observed.available(worker) >= ObservedRota.WEEK)
                .mapToObj(names::get)
                .toList();
        if (!idle.isEmpty()) {
            unknown.add("it is not known how much those work who have no day on: " + some(idle));
        }
        if (strictness != Strictness.ALL) {
            unknown.add(
                    "some rules that the rota always keeps are only preferred, since no schedule for the next period was found with them");
        }
        unknown.add("skills, contracts, wishes and who must work with whom are not learnt from a rota");
        return unknown;
    }

    private static String some(List<String> items) {
        return String.join("; ", items.subList(0, Math.min(MOST_NAMED, items.size())))
                + (items.size() > MOST_NAMED ? "; and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
