package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Verdicts that no small spec gives reliably. They are made up, and need not hold. */
class VerdictTextTest {
    private static final Roster ROSTER = Rosters.named("Ada", "Ben");
    private static final Verdict FEASIBLE = new Verdict.Feasible(Rosters.schedule(), Method.PRICE_SEARCH);

    private static String text(Roster roster, Verdict verdict, @Nullable Size size, boolean cutShort) {
        Outcome outcome =
                new Outcome(roster, verdict, ComplexityTable.classify(roster), size, List.of(), List.of(), cutShort);
        return VerdictText.of("in/w.roster", new Result.Solved(outcome, size != null, List.of(), Duration.ZERO));
    }

    private static Verdict searched(boolean minimal) {
        return new Verdict.Infeasible(
                new Certificate.Search(List.of(Rosters.REQUEST, Rosters.LEAVE), minimal), Method.EXACT_SOLVER);
    }

    @Test
    void aSearchThatWasCutShortSaysSo() {
        assertThat(text(ROSTER, searched(false), null, true)).isEqualTo("""
            in/w.roster:4:3: "Ward" has no schedule: some of its rules cannot be kept together.

              No simple count was found, but a complete search shows that 2 workers cannot keep all of the lines
              below. The list has not been cut to a minimum, so some of them may play no part.

               4 | daily: 1..2
              11 | leave: day 3   (for Ada)

              The time limit ended the search for a shorter proof, more conflicts and repairs. That there is no
              schedule is proved all the same.""");
        assertThat(text(ROSTER, searched(true), null, false))
                .contains("Each plays a part")
                .doesNotContain("time limit");
    }

    @Test
    void anUndecidedRosterSaysWhatWasTriedAndWhatWouldBeEasy() {
        WorkerRules workerRules = new WorkerRules(
                List.of(
                        new BoundedMeasure(
                                OnOffMeasure.CONSECUTIVE_ON.measure(),
                                new Bound(new Range(2, 5), Rosters.rule(7, "consecutive on: 2..5"))),
                        new BoundedMeasure(
                                OnOffMeasure.TOTAL_ON.measure(),
                                new Bound(new Range(0, 9), Rosters.rule(8, "total on: ..9")))),
                List.of(),
                null);
        Roster roster = Rosters.roster(
                new Horizon(28, null), new Staff(List.of(), List.of(new Cohort(0, 4, workerRules)), Rosters.WORKERS));
        Verdict verdict = new Verdict.Undecided(
                List.of(Method.PRICE_SEARCH, Method.EXACT_SOLVER), List.of(Method.EXACT_SOLVER), OptionalLong.of(2));
        assertThat(text(roster, verdict, null, false)).isEqualTo("""
            in/w.roster:1:1: "Ward" is undecided:
              neither a schedule nor a proof that there is none was found within the limits.
              Tried: the price search and the exact solver.
              It is too large for the exact solver. More memory may help, as in -Xmx4g.
              The closest attempt kept every worker's rules, and missed the requests by 2 days of work.
              Totals together with minimum runs are what makes a roster hard. Drop the totals (line 8) or lower
              the minimum runs to 1 (line 7), and this is a case with a fast, exact method.
              Complexity: NP-hard (totals together with minimum runs).""");
    }

    @Test
    void aSizeClaimsOnlyWhatIsProved() {
        assertThat(text(ROSTER, FEASIBLE, new Size(5, 9, false, false, false, new Range(4, 11), null, null), true))
                .contains(
                        "for 5 and for 9 workers",
                        "not proved to be the ends",
                        "fewer than 4 or more",
                        "in between may have no")
                .doesNotContain("5 to 9");
        assertThat(text(ROSTER, FEASIBLE, new Size(5, 5, false, false, true, new Range(4, 11), null, null), true))
                .doesNotContain("no other number");
    }

    @Test
    void aSumThatIsTooLongForTheScreenKeepsEveryTerm() {
        List<Certificate.Weight> weights = IntStream.range(0, 40)
                .mapToObj(day -> new Certificate.Weight(day, day + 1))
                .toList();
        List<Certificate.Share> shares = ROSTER.staff().cohorts().stream()
                .map(cohort -> new Certificate.Share(cohort, 100, 1, null))
                .toList();
        Certificate certificate = new Certificate.Counting(weights, 820, 200, shares, List.of(Rosters.WORKERS));
        Roster roster = Rosters.roster(new Horizon(40, null), ROSTER.staff());
        assertThat(text(roster, new Verdict.Infeasible(certificate, Method.PRICE_SEARCH), null, false)
                        .replaceAll("\\s+", " "))
                .contains(IntStream.range(0, 40)
                        .mapToObj(day -> Integer.toString(40 - day))
                        .collect(Collectors.joining(" + ")))
                .contains("give every proof in full");
    }

    @Test
    void aYearsDaysTakeFewWords() {
        DayPhrases phrases = new DayPhrases(new Horizon(364, LocalDate.of(2027, 1, 4)));
        assertThat(phrases.of(DaySet.where(364, day -> day % 7 == 5))).isEqualTo("every Saturday");
        assertThat(phrases.of(DaySet.where(60, day -> day % 7 == 5 && day != 19)))
                .isEqualTo("every Saturday from Sat 9 Jan 2027 to Sat 27 Feb 2027 but Sat 23 Jan 2027");
        assertThat(phrases.of(DaySet.where(364, day -> day % 10 == 0))).endsWith("Tue 23 Feb 2027 and 31 more days");
    }
}
