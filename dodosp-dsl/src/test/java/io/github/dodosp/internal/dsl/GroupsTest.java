package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GroupsTest {
    private static final String HEAD = "days 7\nworkers Ada, Ben, Cy, Di, Ed\n";

    @Test
    void takesTheOwnRangeThenTheGroupsThenTheCommonOne() {
        Roster roster = Specs.roster(HEAD + """
                worker Ben { total on: 1 }
                bounds for PART time { total on: 2 }
                bounds { total on: 3 }
                bounds { on per week: ..4 }
                group part time: ben, Ada
                """);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(worker -> rules(roster, worker)
                                .range(OnOffMeasure.TOTAL_ON)
                                .min()))
                .containsExactly(2, 1, 3);
        assertThat(rules(roster, 0).range(OnOffMeasure.ON_PER_WEEK)).isEqualTo(new Range(0, 4));
        assertThat(roster.staff().common().range(OnOffMeasure.TOTAL_ON)).isEqualTo(new Range(3, 3));
        assertThat(roster.groups()).isEmpty();
    }

    @Test
    void letsGroupsOverlapWhereTheyAgreeOrTheWorkerSettlesIt() {
        Roster roster = Specs.roster(HEAD + """
                group a: Ada, Ben
                group b: Ada, Ben
                bounds for a { weekends on: 0..1 }
                bounds for b { weekends on: ..1 }
                group c: Ben
                bounds for c { split weekends: 0 }
                group d: Ben
                bounds for d { split weekends: 1 }
                worker Ben { split weekends: ..2 }
                """);
        assertThat(rules(roster, 0).sources()).extracting(SourceRef::line).containsExactly(5);
        assertThat(rules(roster, 1).sources()).extracting(SourceRef::line).containsExactly(5, 11);
    }

    @Test
    void keepsEachCohortWhollyInsideOrOutsideAGroup() {
        Roster roster = Specs.roster(HEAD + """
                group Seniors: Ben, Cy, Di
                group nights: Di, Ed
                group idle: Ada, Ben
                requests for seniors { daily: 1.. }
                requests for nights { mon: 1 }
                requests for seniors { tue: 2 }
                requests for idle { }
                """);
        assertThat(roster.staff().cohorts()).extracting(Cohort::first).containsExactly(0, 1, 3, 4);
        assertThat(roster.groups()).extracting(Group::name).containsExactly("Seniors", "nights");
        assertThat(roster.groups().get(0).members()).containsExactly(1, 2, 3);
        assertThat(roster.requests("Seniors").range(0)).isEqualTo(new Range(1, Range.NO_MAX));
        assertThat(roster.requests("Seniors").range(1)).isEqualTo(new Range(2, 2));
        assertThat(roster.requests().sources()).isEmpty();
    }

    @Test
    void holdsABillionWorkersInAFewCohorts() {
        Roster roster = Specs.roster("""
                days 7
                workers 1000000000
                group far: W1000000000, W5
                requests for far { daily: 1 }
                worker W6 { off: mon }
                """);
        assertThat(roster.staff().cohorts()).extracting(Cohort::first).containsExactly(0, 4, 5, 6, 999_999_999);
    }

    @Test
    void refusesToSizeWorkersWhoDiffer() {
        Reading alike = Specs.reading(HEAD + "bounds { total on: 3 }");
        assertThat(alike.identicalOnly()).isSameAs(alike);

        Reading refused = Specs.reading(HEAD + "worker Ada { }\ngroup a: Ben").identicalOnly();
        assertThat(refused.roster()).isNull();
        assertThat(Specs.messages(refused))
                .containsExactly(
                        "3:1: error: `size` needs identical workers, so the spec can have no `worker`",
                        "4:1: error: `size` needs identical workers, so the spec can have no `group`");
        assertThat(Specs.reading(HEAD + "edges rotating\nworker Ada { }")
                        .identicalOnly()
                        .diagnostics())
                .hasSize(1);
    }

    private static WorkerRules rules(Roster roster, int worker) {
        return roster.staff().cohortOf(worker).rules();
    }
}
