package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.UnmatchedRow;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.model.rule.Spacing;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a spec and its files mean, with workers and shifts by number and no name in it. A rename must leave this as it is:
 * that is how it is known that no row has lost its worker, or found another.
 */
final class RosterMeaning {

    /** One thing that a file says. */
    private record Fact(String file, List<Object> value) {}

    private final Set<Fact> facts = new HashSet<>();
    private final List<Diagnostic> diagnostics;
    private final String spec;

    /** @param withSchedule whether the committed schedule is part of it */
    RosterMeaning(Snapshot snapshot, boolean withSchedule) {
        spec = snapshot.name();
        diagnostics = new ArrayList<>(snapshot.reading().diagnostics());
        Roster roster = snapshot.reading().roster();
        if (roster == null) {
            return;
        }
        add(snapshot.name(), roster.horizon(), roster.workers(), roster.shifts().values());
        roster.staff().cohorts().forEach(cohort -> add(cohort, roster));
        roster.rows().forEach(row -> add(row, roster.days()));
        for (Wish wish : roster.wishes()) {
            add(wish.source(), wish.worker(), wish.assignment().kind().values(), wish.on(), wish.days(), wish.cost());
        }
        if (withSchedule
                && snapshot.files().exists(SpecFiles.lockOf(snapshot.spec().path()))) {
            addSchedule(roster, snapshot);
        }
    }

    Optional<Diagnostic> firstError() {
        return diagnostics.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .findFirst();
    }

    /** A file that the other reads differently. The spec comes last, since a table's leave changes what its rules come to. */
    Optional<String> fileThatDiffers(RosterMeaning other) {
        return Stream.concat(
                        facts.stream().filter(fact -> !other.facts.contains(fact)),
                        other.facts.stream().filter(fact -> !facts.contains(fact)))
                .map(Fact::file)
                .sorted()
                .min(Comparator.comparing(spec::equals));
    }

    private void add(Cohort cohort, Roster roster) {
        LineFrame frame = roster.frame(cohort.rules());
        List<Integer> who = List.of(cohort.first(), cohort.count());
        cohort.rules().bounds().forEach(each -> add(each.bound().source(), who, withoutNames(each.rule(frame))));
        cohort.rules().fixed().forEach(each -> add(each.source(), who, each.kind(), each.days()));
        History before = cohort.rules().before();
        if (before != null) {
            add(before.source(), who, before.runs());
        }
    }

    /** A rule on rest holds the shifts for their times, and so has their names. */
    private static Object withoutNames(Rule rule) {
        return rule.condition() instanceof Condition.Gap gap && gap.spacing() instanceof Spacing.Minutes
                ? List.of(gap.range(), gap.lastShift(), gap.offBefore(), rule.strength())
                : rule;
    }

    private void add(Requests row, int days) {
        Group group = row.group();
        for (int day = 0; day < days; day++) {
            Bound bound = row.at(day);
            if (bound != null) {
                add(
                        bound.source(),
                        day,
                        row.kind().values(),
                        group == null ? Set.of() : group.members(),
                        bound.meaning());
            }
        }
    }

    private void addSchedule(Roster roster, Snapshot snapshot) {
        CommittedScheduleFile schedule = CommittedScheduleFile.read(
                snapshot.spec().path(),
                snapshot.name(),
                roster,
                CommittedScheduleFile.NO_PAST,
                snapshot.files(),
                diagnostics);
        if (schedule != null) {
            schedule.plan().rows().forEach((worker, row) -> add(row.source(), worker, row.line()));
            for (UnmatchedRow row : schedule.strangers()) {
                add(schedule.file(), row.name(), row.ahead());
            }
        }
    }

    private void add(SourceRef source, Object... value) {
        add(source.file(), value);
    }

    private void add(String file, Object... value) {
        facts.add(new Fact(file, List.of(value)));
    }
}
