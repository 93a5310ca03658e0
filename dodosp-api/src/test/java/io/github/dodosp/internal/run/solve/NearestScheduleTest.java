package io.github.dodosp.internal.run.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.reference.TinyRoster;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the nearest schedule, and the repair of requests, against every schedule of two workers over four days. */
class NearestScheduleTest {
    private static final int DAYS = 4;
    private static final List<String> BOUNDS = List.of(
            "rest: 11h..",
            "consecutive on: ..2",
            "total Night: ..1",
            "total hours: ..24h",
            "off after Night: 1..",
            "never: Day then Day",
            "consecutive off: 2..",
            "total on: 3..");
    private static final List<String> OWN =
            List.of("not Night: daily", "off: day 2", "leave: day 3", "Night: day 1", "not Day: day 3..4");

    private static String spec(Random random) {
        StringBuilder text = new StringBuilder(
                "days 4\nworkers Ada, Ben\nedges open\nshifts {\nDay: 07:00..19:00\nNight: 19:00..07:00\n}\n");
        for (String shift : List.of("Day", "Night")) {
            text.append("requests on %s { daily: %d, %d, %d, %d }\n"
                    .formatted(shift, 1, random.nextInt(2), 1, random.nextInt(3)));
        }
        BOUNDS.stream()
                .filter(bound -> random.nextInt(3) == 0)
                .forEach(bound -> text.append("bounds { " + bound + " }\n"));
        return text + "worker Ada { " + OWN.get(random.nextInt(OWN.size())) + " }\n";
    }

    /** The same spec with each rule but leave at a cost of 1 for each worker, day or hour by which it is broken. */
    private static Roster relaxed(String spec) {
        String text = spec.replace("{ ", "{ prefer ").replace("prefer leave", "leave");
        return SpecReader.parse(text, Path.of("t.roster"), "t.roster").roster();
    }

    private static List<Line> lines() {
        return IntStream.range(0, 81)
                .mapToObj(code -> Line.of(DAYS, day -> code / (int) Math.pow(3, day) % 3))
                .toList();
    }

    private static boolean keepsLeave(List<Violation> broken) {
        return broken.stream()
                .noneMatch(each ->
                        each instanceof Violation.FixedDay day && day.rule().kind() == FixedDayRule.Kind.LEAVE);
    }

    private static long workerDays(List<Violation> broken) {
        return broken.stream()
                .map(Violation.Cover.class::cast)
                .mapToLong(cover -> Math.abs(cover.onDuty() - cover.allowed().min()))
                .sum();
    }

    @Test
    void bothComeAsNearAsAnyScheduleDoes() {
        int infeasible = 0;
        int ofRequests = 0;
        List<Line> lines = lines();
        for (int seed : TinyRoster.seeds(20)) {
            String text = spec(new Random(31L * seed * seed));
            Roster roster =
                    SpecReader.parse(text, Path.of("t.roster"), "t.roster").roster();
            Outcome outcome = Engine.check(roster, true, Deadline.never());
            if (!(outcome.verdict() instanceof Verdict.Infeasible)) {
                continue;
            }
            Roster relaxed = relaxed(text);
            List<List<Violation>> all = new ArrayList<>();
            TreeMap<Long, Integer> mostPlacesBySize = new TreeMap<>();
            for (Line ada : lines) {
                for (Line ben : lines) {
                    Schedule schedule = Schedule.Lines.ofLines(List.of(ada, ben));
                    List<Violation> broken = ScheduleChecker.broken(roster, schedule);
                    if (keepsLeave(broken)) {
                        all.add(broken);
                        mostPlacesBySize.merge(
                                ScheduleChecker.evaluate(relaxed, schedule).cost(), broken.size(), Math::max);
                    }
                }
            }
            Schedule schedule = Engine.nearest(outcome, Deadline.never());
            List<Violation> nearest = ScheduleChecker.broken(roster, schedule);
            assertThat(keepsLeave(nearest)).as(text).isTrue();
            // Its breaks are the smallest in all, or else they are in fewer places than those of a schedule whose are.
            boolean smallest = ScheduleChecker.evaluate(relaxed, schedule).cost() == mostPlacesBySize.firstKey();
            assertThat(smallest
                            || nearest.size() < mostPlacesBySize.firstEntry().getValue())
                    .as(text)
                    .isTrue();
            infeasible++;

            OptionalLong least = all.stream()
                    .filter(broken -> broken.stream().allMatch(Violation.Cover.class::isInstance))
                    .mapToLong(NearestScheduleTest::workerDays)
                    .min();
            OptionalLong offered = outcome.repairs().stream()
                    .filter(repair -> repair.changes().stream().allMatch(Change.WiderRequest.class::isInstance))
                    .mapToLong(repair -> workerDays(ScheduleChecker.broken(roster, repair.schedule())))
                    .min();
            assertThat(offered).as(text).isEqualTo(least);
            ofRequests += least.isPresent() ? 1 : 0;
        }
        assertThat(infeasible).isGreaterThan(10);
        assertThat(ofRequests).isGreaterThan(5);
    }
}
