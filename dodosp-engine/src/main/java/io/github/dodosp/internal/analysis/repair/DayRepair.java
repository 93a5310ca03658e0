package io.github.dodosp.internal.analysis.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One fixed day set free. Days fixed as on or off are offered before leave, and days near the conflict first. */
final class DayRepair {
    private static final int MOST_SOLVES = 5;
    private static final int MOST_CANDIDATES = 24;

    private DayRepair() {}

    static @Nullable Repair find(RepairTrials trials, List<Certificate> conflicts) {
        int solvesBefore = trials.solves();
        for (Change.FreeDay day : candidates(trials.roster(), conflicts)) {
            if (trials.solves() - solvesBefore
                    >= (conflicts.get(0) instanceof Certificate.Worker ? MOST_CANDIDATES : MOST_SOLVES)) {
                break;
            }
            Repair repair = trials.attempt(List.of(day));
            if (repair != null) {
                return repair;
            }
        }
        return null;
    }

    private static List<Change.FreeDay> candidates(Roster roster, List<Certificate> conflicts) {
        List<Set<SourceRef>> cited =
                conflicts.stream().map(conflict -> Set.copyOf(conflict.rules())).toList();
        List<Change.FreeDay> days = new ArrayList<>();
        CitedLimits.of(roster, conflicts.get(0)).forEach((cohort, limits) -> {
            @Nullable FixedDayRule[] byDay = cohort.rules().fixedByDay(roster.days());
            for (int day = 0; day < byDay.length && cohort.count() == 1; day++) {
                FixedDayRule line = byDay[day];
                if (line != null
                        && !line.notEmployed()
                        && limits.stream()
                                .anyMatch(limit -> limit instanceof Limit.FixedDays fixed
                                        && fixed.line().source().equals(line.source())
                                        && fixed.line().kind() == line.kind())
                        && cited.stream().allMatch(rules -> rules.contains(line.source()))) {
                    days.add(new Change.FreeDay(cohort.first(), day, line));
                }
            }
        });
        int[] distance = distances(roster.days(), conflicts.get(0));
        days.sort(Comparator.<Change.FreeDay>comparingInt(day -> distance[day.day()])
                .thenComparing(day -> day.line().kind()));
        return days.subList(0, Math.min(MOST_CANDIDATES, days.size()));
    }

    static int[] distances(int days, Certificate conflict) {
        int[] distance = new int[days];
        if (conflict instanceof Certificate.Counting counting) {
            Arrays.fill(distance, days);
            counting.weights().forEach(weight -> distance[weight.day()] = 0);
        } else if (conflict instanceof Certificate.Worker worker && worker.window() != null) {
            Arrays.fill(distance, days);
            Arrays.fill(distance, worker.window().min(), worker.window().max() + 1, 0);
        }
        for (int day = 1; day < days; day++) {
            distance[day] = Math.min(distance[day], distance[day - 1] + 1);
        }
        for (int day = days - 2; day >= 0; day--) {
            distance[day] = Math.min(distance[day], distance[day + 1] + 1);
        }
        return distance;
    }
}
