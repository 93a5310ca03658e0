package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.report.certificate.CertificateText;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The wording alone: these certificates are made up, and need not hold. */
class CertificateTextTest {
    private final Roster roster = Rosters.named("Ada", "Ben");

    private String counting(int[] weights, long need, long ada, long ben) {
        List<Certificate.Weight> weighted = IntStream.range(0, weights.length)
                .filter(day -> weights[day] != 0)
                .mapToObj(day -> new Certificate.Weight(day, weights[day]))
                .toList();
        List<Cohort> cohorts = roster.staff().cohorts();
        List<Certificate.Share> shares = List.of(
                new Certificate.Share(cohorts.get(0), ada, 1, null),
                new Certificate.Share(cohorts.get(1), ben, 1, null));
        List<Rule> rules = List.of(Rosters.WORKERS, Rosters.REQUEST, Rosters.LEAVE);
        return CertificateText.of(roster, new Certificate.Counting(weighted, need, ada + ben, shares, rules));
    }

    @Test
    void tooLittleWork() {
        assertThat(counting(new int[] {1, 1, 0, 1}, 3, 0, 2)).isEqualTo("""
            in/w.roster:4:3: "Ward" has no schedule: the requests need more work than 2 workers can give.

              The requests need at least 3 days of work:
                3 days x at least 1 on duty = 3: Wed 31 Mar to Thu 1 Apr, Sat 3 Apr
              On those days, the rules let the workers give at most 2:
                1 worker x 0 days = 0: Ada
                1 worker x 2 days = 2: Ben
              2 is 1 short of 3. This follows from:

               2 | workers Ada, Ben
               4 | daily: 1..2
              11 | leave: day 3""");
    }

    @Test
    void tooMuchWorkHasNoMinusSigns() {
        assertThat(counting(new int[] {-1, -1, 0, 0}, -4, -3, -3)).contains("""
              The requests allow at most 4 days of work:
                2 days x at most 2 on duty = 4: Wed 31 Mar to Thu 1 Apr
              On those days, the rules make the workers do at least 6:
                2 workers x 3 days = 6: everyone
              6 is 2 more than 4.\
            """);
    }

    @Test
    void otherWeightsArePoints() {
        assertThat(counting(new int[] {-1, 3, 0, 0}, 1, -1, 1)).contains("""
              A schedule that meets the requests scores at least 1:
                1 day x at most 2 on duty x -1 point = -2: Wed 31 Mar
                1 day x at least 1 on duty x 3 points = 3: Thu 1 Apr
              The rules let the workers score at most 0:
                1 worker x -1 point = -1: Ada
                1 worker x 1 point = 1: Ben
              0 is 1 short of 1.\
            """);
    }

    @Test
    void rowsThatAreLeftOutStillAddUp() {
        List<Certificate.Weight> weights = IntStream.range(0, 20)
                .mapToObj(day -> new Certificate.Weight(day, day + 1))
                .toList();
        Certificate certificate = new Certificate.Counting(weights, 210, 0, List.of(), List.of(Rosters.WORKERS));
        assertThat(CertificateText.of(Rosters.roster(new Horizon(20, null), roster.staff()), certificate))
                .contains("x 12 points = 12: day 12\n    8 more days = 132\n");
    }

    @Test
    void aWorkersClashPointsAtTheWorkersOwnLine() {
        Certificate certificate = new Certificate.Worker(0, List.of(Rosters.rule(7, "total on: 4"), Rosters.LEAVE));
        assertThat(CertificateText.of(roster, certificate))
                .startsWith("in/w.roster:11:3: \"Ward\" has no schedule: the rules for Ada cannot all be kept.")
                .endsWith("   7 | total on: 4\n  11 | leave: day 3");
    }

    @Test
    void aSearchClaimsMinimalOnlyIfItIs() {
        List<Rule> rules = List.of(Rosters.REQUEST);
        assertThat(CertificateText.of(roster, new Certificate.Search(rules, true)))
                .contains("Each of them plays a part");
        assertThat(CertificateText.of(roster, new Certificate.Search(rules, false)))
                .contains("Some may play no part");
    }
}
