package io.github.dodosp.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A reader has only the reasons that a certificate gives for a worker, so they alone must lead to its figure. */
class ReasonsTest {
    @Test
    void theGivenReasonsSufficeByThemselves() {
        int frozenReasons = 0;
        for (long seed = 0; seed < Seeds.count(600); seed++) {
            Roster roster = seed % 2 == 0 ? SmallRosters.mixed(seed) : frozen(SmallRosters.mixed(seed), seed);
            if (!(Engine.check(roster, true, Deadline.never()).verdict() instanceof Verdict.Infeasible verdict)) {
                continue;
            }
            if (verdict.certificate() instanceof Certificate.Worker clash) {
                assertThat(lines(roster, clash.worker(), clash.limits(), clash.window()))
                        .as("seed %d", seed)
                        .isEmpty();
            } else if (verdict.certificate() instanceof Certificate.Counting counting) {
                for (Certificate.Share share : counting.shares()) {
                    int worker = share.cohort().first();
                    List<Limit> limits = share.reasons().limits();
                    assertThat(lines(roster, worker, limits, share.reasons().window()).stream()
                                    .mapToLong(line -> BruteForce.gives(roster, worker, line, counting.weights()))
                                    .max())
                            .as("seed %d", seed)
                            .hasValue(share.best());
                    frozenReasons += limits.toString().contains("lock.csv") ? 1 : 0;
                }
            }
        }
        assertThat(frozenReasons).isGreaterThan(15);
    }

    /** The first days are fixed as by a committed schedule, whose one row is the rule for days on and days off alike. */
    private static Roster frozen(Roster roster, long seed) {
        if (roster.edges() == Edges.ROTATING) {
            return roster;
        }
        Random random = new Random(seed);
        DaySet past = DaySet.where(1 + random.nextInt(Math.min(3, roster.days())), day -> true);
        return roster.withStaff(roster.staff().eachWith(worker -> {
            WorkerRules rules = roster.staff().cohortOf(worker).rules();
            List<DaySet> lines = BruteForce.lines(roster, worker);
            return lines.isEmpty()
                    ? rules
                    : rules.fixing(
                            past,
                            lines.get(random.nextInt(lines.size()))::contains,
                            new SourceRef("lock.csv", worker + 2, 1, "row"));
        }));
    }

    /** The lines that keep these limits, with their fixed days inside the window. */
    private static List<DaySet> lines(Roster roster, int worker, List<Limit> limits, Range window) {
        WorkerRules whole = roster.staff().cohortOf(worker).rules();
        Map<OnOffMeasure, Bound> bounds = new EnumMap<>(OnOffMeasure.class);
        List<FixedDayRule> fixed = new ArrayList<>(whole.keeping(rule -> false).fixed());
        History before = null;
        Edges edges = Edges.OPEN;
        for (Limit limit : limits) {
            if (limit instanceof Limit.Least least) {
                Bound half = new Bound(
                        new Range(least.bound().range().min(), Range.NO_MAX),
                        least.bound().source());
                bounds.merge(OnOffMeasure.of(least.measure()), half, (one, other) -> least.bound());
            } else if (limit instanceof Limit.Most most) {
                Bound half = new Bound(
                        new Range(0, most.bound().range().max()), most.bound().source());
                bounds.merge(OnOffMeasure.of(most.measure()), half, (one, other) -> most.bound());
            } else if (limit instanceof Limit.FixedDays days) {
                FixedDayRule line = days.line();
                DaySet named = DaySet.where(
                        roster.days(), day -> line.days().contains(day) && (window == null || window.contains(day)));
                fixed.add(new FixedDayRule(line.kind(), named, line.source()));
            } else if (limit instanceof Limit.Past past) {
                before = past.history();
            } else if (limit instanceof Limit.Edge edge) {
                edges = edge.edges();
            }
        }
        WorkerRules given = new WorkerRules(
                RosterBuilder.rules(bounds, fixed, before).bounds(),
                fixed,
                before,
                before == null && whole.before() != null,
                WorkedDays.NONE);
        return BruteForce.lines(roster.withEdges(edges).withStaff(roster.staff().mapRules(cohort -> given)), worker);
    }
}
