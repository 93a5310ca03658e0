package io.github.dodosp.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.testing.BruteForce;
import io.github.dodosp.internal.testing.Findings;
import io.github.dodosp.internal.testing.Plans;
import io.github.dodosp.internal.testing.RosterBuilder;
import io.github.dodosp.internal.testing.Seeds;
import io.github.dodosp.internal.testing.SmallRosters;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class ReplannerTest {
    /** One on duty each day, and the first of two workers must be off on some days. */
    private static Roster withFirstOff(String days, int mostForSecond) {
        RosterBuilder builder = new RosterBuilder(4).exactly(1, 1, 1, 1);
        FixedDayRule off = new FixedDayRule(FixedDayRule.Kind.OFF, Plans.days(days), builder.rule("off"));
        return builder.workers(1, RosterBuilder.rules(Map.of(), List.of(off), null))
                .workers(1, Map.of(OnOffMeasure.TOTAL_ON, builder.bound(0, mostForSecond)))
                .build();
    }

    private static List<String> updated(Roster roster, Past past) {
        Verdict verdict = Replanner.update(roster, past, Deadline.never()).verdict();
        return Plans.lines(((Verdict.Feasible) verdict).schedule(), roster.days());
    }

    @Test
    void changesOnlyWhatItMust() {
        assertThat(updated(withFirstOff("0010", 4), Plans.past(0, "1011", "0100")))
                .containsExactly("1001", "0110");
    }

    @Test
    void leavesThePastAsItWasThoughItBreaksARule() {
        assertThat(updated(withFirstOff("1010", 4), Plans.past(2, "1011", "0100")))
                .containsExactly("1001", "0110");
    }

    @Test
    void blamesThePastWhereOnlyItStandsInTheWay() {
        Roster roster = withFirstOff("0011", 2);
        assertThat(updated(roster, Plans.past(0, "0011", "1100"))).containsExactly("1100", "0011");

        Past past = Plans.past(2, "0011", "1100");
        Outcome outcome = Replanner.update(roster, past, Deadline.never());
        assertThat(((Verdict.Infeasible) outcome.verdict()).certificate().rules())
                .contains(past.sources().apply(1));
        assertThat(outcome.repairs())
                .isNotEmpty()
                .flatExtracting(Repair::changes)
                .noneMatch(change ->
                        change instanceof Change.Workers || (change instanceof Change.FreeDay free && free.day() < 2));
        assertThat(Replanner.check(roster, past, true, Deadline.never()).verdict())
                .isInstanceOf(Verdict.Feasible.class);
    }

    @Test
    void blamesTheSpecWhereNoPastWouldDo() {
        Roster roster = withFirstOff("0011", 1);
        Past past = Plans.past(2, "1111", "0000");
        for (Outcome outcome : List.of(
                Replanner.update(roster, past, Deadline.never()),
                Replanner.check(roster, past, true, Deadline.never()))) {
            Certificate certificate = ((Verdict.Infeasible) outcome.verdict()).certificate();
            assertThat(certificate.rules()).extracting(SourceRef::file).containsOnly("test.roster");
            Findings.assertHolds(roster, certificate, 0);
        }
    }

    /** The past is that of a valid schedule, so brute force can judge the days to come without any forgiving. */
    @Test
    void findsAScheduleWheneverOneKeepsThePastAndANewDayOff() {
        int replanned = 0;
        for (long seed = 0; seed < Seeds.count(400); seed++) {
            Roster roster = SmallRosters.mixed(seed);
            if (roster.edges() == Edges.ROTATING
                    || roster.horizon().past() > 0
                    || roster.days() < 2
                    || !(Solver.ANY.decide(roster, Deadline.never()) instanceof Verdict.Feasible first)) {
                continue;
            }
            Past past = Plans.past(roster.days() / 2, roster.days(), first.schedule());
            int day = first.schedule().daysOn(0).next(past.days());
            if (day < 0
                    || !roster.staff()
                            .cohortOf(0)
                            .rules()
                            .days(FixedDayRule.Kind.ON)
                            .isEmpty()) {
                continue;
            }
            Roster changed = fixing(
                    roster,
                    worker -> worker == 0 ? DaySet.stretch(day, day + 1) : DaySet.EMPTY,
                    worker -> DaySet.EMPTY);
            DaySet gone = DaySet.stretch(0, past.days());
            Verdict verdict = Replanner.update(changed, past, Deadline.never()).verdict();
            if (BruteForce.isFeasible(fixing(changed, worker -> gone, first.schedule()::daysOn))) {
                assertThat(verdict).as("seed %d", seed).isInstanceOf(Verdict.Feasible.class);
                replanned++;
            }
            if (verdict instanceof Verdict.Feasible found) {
                assertThat(found.schedule().daysOn(0).contains(day))
                        .as("seed %d", seed)
                        .isFalse();
                assertThat(Plans.lines(found.schedule(), past.days()))
                        .as("seed %d", seed)
                        .isEqualTo(Plans.lines(first.schedule(), past.days()));
                assertThat(Plans.past(past.days(), roster.days(), found.schedule())
                                .hold(changed)
                                .broken())
                        .as("seed %d", seed)
                        .isEmpty();
            }
        }
        assertThat(replanned).isGreaterThan(5);
    }

    private static Roster fixing(Roster roster, IntFunction<DaySet> days, IntFunction<DaySet> on) {
        SourceRef source = new SourceRef("test.roster", 999, 1, "fixed");
        return roster.withStaff(roster.staff()
                .eachWith(worker -> roster.staff()
                        .cohortOf(worker)
                        .rules()
                        .fixing(days.apply(worker), on.apply(worker)::contains, source)));
    }
}
