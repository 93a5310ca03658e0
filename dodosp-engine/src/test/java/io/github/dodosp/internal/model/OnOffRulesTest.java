package io.github.dodosp.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.WeekendDays;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.measure.DayCount;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.model.measure.Period;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.testing.RosterBuilder;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The on/off solvers merge workers by {@link OnOffRules#meaning}. A field that it overlooks would give a false certificate. */
class OnOffRulesTest {
    private static final SourceRef HERE = new SourceRef("a", 1, 1, "");
    private static final WorkerRules FREE = new WorkerRules(List.of(), List.of(), null);

    @ParameterizedTest
    @CsvSource({
        "Roster, title horizon shifts staff edges edgesSource rows wishes fairness",
        "WorkerRules, bounds fixed before openStart worked",
        "BoundedMeasure, measure bound",
        "Bound, range strength source",
        "Requests, origin kind group byDay",
        "basic.Horizon, days start weekStart weekend past",
        "basic.History, runs wholeWeeks source",
        "basic.FixedDayRule, kind days source notEmployed"
    })
    void knowsEveryField(String type, String known) throws ClassNotFoundException {
        assertThat(Arrays.stream(Class.forName(Roster.class.getPackageName() + "." + type)
                                .getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                        .map(Field::getName))
                .as(
                        "a new field of %s must be refused by OnOffRules.fit or be part of OnOffRules.meaning; then list it here",
                        type)
                .containsExactlyInAnyOrder(known.split(" ", -1));
    }

    @Test
    void rulesThatDifferHaveDifferentMeanings() {
        List<WorkerRules> all =
                new ArrayList<>(List.of(FREE, new WorkerRules(List.of(), List.of(), null, true, WorkedDays.NONE)));
        for (OnOffMeasure measure : OnOffMeasure.values()) {
            for (Range range : List.of(new Range(1, 2), new Range(0, 2), new Range(1, 3))) {
                all.add(FREE.with(measure.measure(), new Bound(range, HERE)));
            }
        }
        for (FixedDayRule.Kind kind : FixedDayRule.Kind.values()) {
            all.add(FREE.with(List.of(new FixedDayRule(kind, DaySet.stretch(0, 1), HERE))));
            all.add(FREE.with(List.of(new FixedDayRule(kind, DaySet.stretch(1, 2), HERE))));
        }
        for (History before : List.of(
                History.ofRun(true, 2, 2, HERE),
                History.ofRun(false, 2, 2, HERE),
                History.ofRun(false, 3, 2, HERE),
                History.ofRun(false, 2, 1, HERE))) {
            all.add(new WorkerRules(List.of(), List.of(), before));
        }
        assertThat(all.stream().map(OnOffRules::meaning)).doesNotHaveDuplicates();
    }

    @Test
    void refusesWhatTheOnOffSolversDoNotKnow() {
        Roster plain = new RosterBuilder(7).workers(2, FREE).build();
        Bound bound = new Bound(new Range(1, 2), HERE);
        assertThat(OnOffRules.fit(plain)).isTrue();
        assertThat(List.of(
                        FREE.with(new DayCount(Kind.ON, Period.anyDays(3)), bound),
                        FREE.withWorked(new WorkedDays(DaySet.stretch(0, 1), Line.EMPTY)),
                        new WorkerRules(
                                List.of(), List.of(), new History(List.of(new History.Run(Line.OFF, 1)), true, HERE))))
                .noneMatch(rules ->
                        OnOffRules.fit(new RosterBuilder(7).workers(2, rules).build()));
        assertThat(OnOffRules.fit(plain.withHorizon(plain.horizon().withWeekend(new WeekendDays(DayOfWeek.FRIDAY, 3)))))
                .isFalse();
        Bound[] byDay = Collections.nCopies(7, bound).toArray(Bound[]::new);
        assertThat(List.of(
                        new Requests(Requests.Origin.REQUESTS, Kind.OFF, null, byDay),
                        new Requests(Requests.Origin.APART, Kind.ON, null, byDay)))
                .noneMatch(row -> OnOffRules.fit(plain.withRows(List.of(plain.requests(), row))));
    }
}
