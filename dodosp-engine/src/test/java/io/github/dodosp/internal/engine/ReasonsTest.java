package io.github.dodosp.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.testing.BruteForce;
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
        for (long seed = 0; seed < 1200; seed++) {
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
        assertThat(frozenReasons).isGreaterThan(30);
    }

    /** The first days are fixed as by a committed schedule, whose one row is the rule for days on and days off alike. */
    private static Roster frozen(Roster roster, long seed) {
        if (roster.edges() == Edges.ROTATING) {
            return roster;
        }
        Random random = new Random(seed);
        DaySet past = DaySet.where(1 + random.nextInt(Math.min(3, roster.days())), day -> true);
        return roster.withStaff(roster.staff().eachWith(worker -> {
            Terms terms = roster.staff().cohortOf(worker).terms();
            List<DaySet> lines = BruteForce.lines(roster, worker);
            return lines.isEmpty()
                    ? terms
                    : terms.fixing(
                            past,
                            lines.get(random.nextInt(lines.size()))::contains,
                            new Rule("lock.csv", worker + 2, 1, "row"));
        }));
    }

    /** The lines that keep these limits, with their fixed days inside the window. */
    private static List<DaySet> lines(Roster roster, int worker, List<Limit> limits, Range window) {
        Terms whole = roster.staff().cohortOf(worker).terms();
        Map<Measure, Bound> bounds = new EnumMap<>(Measure.class);
        List<Fixed> fixed = new ArrayList<>(whole.keeping(rule -> false).fixed());
        History before = null;
        Edges edges = Edges.OPEN;
        for (Limit limit : limits) {
            if (limit instanceof Limit.Least least) {
                Bound half = new Bound(
                        new Range(least.bound().range().min(), Range.NO_MAX),
                        least.bound().rule());
                bounds.merge(least.measure(), half, (one, other) -> least.bound());
            } else if (limit instanceof Limit.Most most) {
                Bound half = new Bound(
                        new Range(0, most.bound().range().max()), most.bound().rule());
                bounds.merge(most.measure(), half, (one, other) -> most.bound());
            } else if (limit instanceof Limit.FixedDays days) {
                Fixed line = days.line();
                DaySet named = DaySet.where(
                        roster.days(), day -> line.days().contains(day) && (window == null || window.contains(day)));
                fixed.add(new Fixed(line.kind(), named, line.rule()));
            } else if (limit instanceof Limit.Past past) {
                before = past.history();
            } else if (limit instanceof Limit.Edge edge) {
                edges = edge.edges();
            }
        }
        Terms given = new Terms(bounds, fixed, before, before == null && whole.before() != null);
        return BruteForce.lines(roster.withEdges(edges).withStaff(roster.staff().mapTerms(cohort -> given)), worker);
    }
}
