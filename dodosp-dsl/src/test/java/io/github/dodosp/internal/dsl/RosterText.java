package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.MeasureForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A roster's meaning as lines of text, each rule with the line that states it. */
final class RosterText {
    private RosterText() {}

    static List<String> of(Roster roster) {
        List<String> lines = new ArrayList<>();
        if (roster.shifts().areDeclared()) {
            lines.add("shifts "
                    + roster.shifts().declared().stream()
                            .map(shift ->
                                    shift.name() + " " + shift.start() + "/" + shift.end() + "/" + shift.minutes())
                            .collect(Collectors.joining("; ")));
        }
        if (roster.shifts().leave().minutes() > 0) {
            lines.add("leave counts " + roster.shifts().leave().minutes() + " on "
                    + roster.shifts().leave().days());
        }
        if (roster.shifts().zone() != null) {
            lines.add("zone " + roster.shifts().zone());
        }
        roster.rows().stream().filter(row -> row.hasBound(bound -> true)).forEach(row -> lines.add(of(row, roster)));
        for (Cohort cohort : roster.staff().cohorts()) {
            String who =
                    roster.staff().name(cohort.first()) + (cohort.count() > 1 ? "+" + (cohort.count() - 1) : "") + ": ";
            for (BoundedMeasure each : cohort.rules().bounds()) {
                MeasureForm.Value value = each.measure().form().value();
                boolean ranged = value == MeasureForm.Value.RANGE || value == MeasureForm.Value.HOURS;
                lines.add(
                        who + each.measure() + (ranged ? " = " + of(each.bound().range()) : "") + ending(each.bound()));
            }
            cohort.rules().fixed().forEach(rule -> lines.add(who + rule.kind() + " " + rule.days()));
            if (cohort.rules().before() != null) {
                lines.add(who + "before "
                        + cohort.rules().before().runs().stream()
                                .map(run -> run.value() + "x" + run.length())
                                .toList());
            }
        }
        roster.wishes()
                .forEach(wish -> lines.add(roster.staff().name(wish.worker()) + " wishes " + wish.assignment()
                        + ending(wish.asBound().bound())));
        return lines;
    }

    private static String of(Requests row, Roster roster) {
        List<Bound> bounds = IntStream.range(0, roster.days()).mapToObj(row::at).toList();
        return (row.origin() == Requests.Origin.APART ? "apart " : "requests ")
                + row.kind().name()
                + (row.group() == null ? "" : " for " + row.groupName()) + ": "
                + bounds.stream()
                        .map(bound -> bound == null ? "-" : of(bound.range()))
                        .collect(Collectors.joining(" "))
                + ending(bounds.stream().filter(Objects::nonNull).findFirst().orElseThrow());
    }

    private static String of(Range range) {
        return range.min() == range.max() ? "" + range.min() : range.min() + ".." + (range.hasMax() ? range.max() : "");
    }

    private static String ending(Bound bound) {
        return (bound.isHard()
                        ? ""
                        : " cost " + bound.strength().under() + "/"
                                + bound.strength().over()) + " @"
                + bound.source().line();
    }
}
