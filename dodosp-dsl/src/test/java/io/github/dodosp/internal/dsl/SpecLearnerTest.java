package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.dsl.learn.LearntSpec;
import io.github.dodosp.internal.dsl.learn.SpecLearner;
import io.github.dodosp.internal.dsl.learn.Strictness;
import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SpecLearnerTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final List<String> NAMES = List.of(
            "Ada",
            "Roy, Chloé",
            "7",
            "minimal",
            "Sun",
            "\"Q\" Lee",
            "a: b",
            "#1",
            "[x]",
            "山田 花子",
            "null",
            "*star",
            "full-time",
            "Bo cost 5",
            "a\\b");
    private static final List<String> CODES = List.of(
            "E",
            "L",
            "N",
            "Day",
            "X",
            "1",
            "or",
            "not",
            "then",
            "Split",
            "On call",
            "07:00-15:00",
            "19:00-07:30",
            "9-5",
            "D/N",
            "mon",
            "早",
            "E*",
            "a#b",
            "cost",
            "group");

    /** Each line is a worker's days: {@code .} off, {@code -} leave, and else a letter of {@code codes}. */
    private static Rota rota(String codes, String... lines) {
        List<Rota.Worker> workers = IntStream.range(0, lines.length)
                .mapToObj(worker -> new Rota.Worker(
                        Character.toString('A' + worker) + "x",
                        lines[worker]
                                .replace(" ", "")
                                .chars()
                                .map(sign -> sign == '-' ? Rota.LEAVE : sign == 'X' ? Rota.ON : codes.indexOf(sign) + 1)
                                .boxed()
                                .toList()))
                .toList();
        return rota(MONDAY, workers, codes.chars().mapToObj(Character::toString).toList());
    }

    private static Rota rota(@Nullable LocalDate first, List<Rota.Worker> workers, List<String> codes) {
        Map<String, ClockTimes> times = codes.stream()
                .filter(code -> ClockTimes.in(code) != null)
                .collect(Collectors.toMap(code -> code, ClockTimes::in));
        return new Rota(
                null,
                first,
                first == null ? null : first.getDayOfWeek(),
                workers.get(0).cells().size(),
                workers,
                codes,
                List.of(),
                times);
    }

    /** Each worker has the pattern, some days further on than the one before. */
    private static String[] staggered(String pattern, int workers, int step, int days) {
        return IntStream.range(0, workers)
                .mapToObj(
                        worker -> pattern.repeat(days + workers * step).substring(worker * step, worker * step + days))
                .toArray(String[]::new);
    }

    private static LearntSpec learn(Rota rota) {
        return new SpecLearner(rota, "rota.csv").learn(false, Strictness.ALL);
    }

    /** The lines without comments and indentation. */
    private static List<String> rules(Rota rota) {
        return learn(rota)
                .text()
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .toList();
    }

    @Test
    void anyRotaKeepsItsSpecInBothSyntaxes() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Rota rota = random(random);
            Strictness strictness = List.of(Strictness.values()).get(seed % 4);
            String text =
                    new SpecLearner(rota, "rota.csv").learn(false, strictness).text();
            String yaml =
                    new SpecLearner(rota, "rota.csv").learn(true, strictness).text();
            Reading reading = Specs.reading(text);
            assertThat(Specs.messages(reading))
                    .as("seed %d", seed)
                    .allMatch(message -> message.matches(".*warning.*no rule keeps a worker from having both.*"));
            assertThat(Specs.yaml(yaml).roster())
                    .as("%s", Specs.messages(Specs.yaml(yaml)))
                    .isNotNull();
            assertThat(meaning(Specs.yaml(yaml).roster()))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(meaning(reading.roster()));
            assertThat(reading.roster().staff().names())
                    .isEqualTo(rota.workers().stream().map(Rota.Worker::name).toList());
            Schedule schedule = Schedule.Lines.ofLines(rota.workers().stream()
                    .map(worker -> Line.of(
                            rota.days(), day -> Math.max(0, worker.cells().get(day))))
                    .toList());
            assertThat(ScheduleChecker.broken(reading.roster(), schedule))
                    .as("seed %d", seed)
                    .isEmpty();
            for (int worker = 0; worker < rota.workers().size(); worker++) {
                List<Integer> cells = rota.workers().get(worker).cells();
                assertThat(reading.roster().staff().cohortOf(worker).rules().leave())
                        .isEqualTo(DaySet.where(rota.days(), day -> cells.get(day) == Rota.LEAVE));
            }
        }
    }

    private static List<String> meaning(Roster roster) {
        return RosterText.of(roster).stream()
                .map(line -> line.replaceFirst(" @\\d+$", ""))
                .toList();
    }

    /** Runs of random lengths, so that some rules are found. */
    private static Rota random(Random random) {
        List<String> codes = new ArrayList<>(CODES);
        Collections.shuffle(codes, random);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        int shifts = random.nextInt(5);
        int days = List.of(1, 3, 7, 10, 14, 28, 28, 31, 60).get(random.nextInt(9));
        int shortest = 1 + random.nextInt(3);
        List<Rota.Worker> workers = new ArrayList<>();
        for (String name : names.subList(0, 1 + random.nextInt(names.size()))) {
            int own = 1 + random.nextInt(Math.max(1, shifts));
            int breaks = random.nextInt(4) == 0 ? 12 : 2;
            List<Integer> cells = new ArrayList<>();
            for (boolean on = random.nextBoolean(); cells.size() < days; on = !on || random.nextInt(8) == 0) {
                int value = on ? 1 + random.nextInt(own) : random.nextInt(8) == 0 ? Rota.LEAVE : Rota.OFF;
                cells.addAll(Collections.nCopies(shortest + random.nextInt(on ? 3 : breaks), value));
            }
            workers.add(new Rota.Worker(name, cells.subList(0, days)));
        }
        return rota(
                random.nextInt(5) == 0 ? null : MONDAY.plusDays(random.nextInt(7)), workers, codes.subList(0, shifts));
    }

    @Test
    void aRotationOfShiftsGivesItsRunsAndItsRestAfterNights() {
        assertThat(rules(rota("ELN", staggered("EELLNN....", 10, 1, 30))))
                .contains(
                        "requests on N {",
                        "daily: 2",
                        "consecutive on: 6",
                        "consecutive off: 4..",
                        "never: L then E",
                        "never: N then E or L")
                .noneMatch(line -> line.startsWith("worker ") || line.startsWith("group"));
    }

    @Test
    void aRuleThatIsNearlyAlwaysKeptIsPreferred() {
        String[] lines = staggered("XXXX..", 12, 1, 30);
        lines[0] = "XXXXX." + lines[0].substring(6);
        assertThat(learn(rota("", lines)).text())
                .containsPattern("\n  consecutive on: 4..5 +# kept by all 66 runs")
                .containsPattern("prefer consecutive on: ..4 cost 10 +# kept by 65 of 66 runs")
                .containsPattern("prefer consecutive off: 2 cost 10 +# kept by \\d+ of \\d+ runs");
    }

    @Test
    void aHolidayIsAnExceptionToTheCover() {
        String week = "XXXXX..";
        String holiday = week.repeat(3) + "XXXX...";
        assertThat(rules(rota("", holiday, holiday, week.repeat(4), ".....XX".repeat(4))))
                .containsSubsequence("requests {", "weekdays: 3", "weekends: 1", "2027-03-26: 1", "}");
    }

    @Test
    void aWeekdayThatIsStaffedOtherwiseGetsItsOwnRequest() {
        assertThat(rules(rota("", "XXXXXX.".repeat(4), "..X....".repeat(4))))
                .containsSubsequence("mon, tue, thu..sat: 1", "wed: 2", "sun: 0");
    }

    @Test
    void aWeeklyTurnOnCallKeepsItsHandoverDay() {
        String[] lines = IntStream.range(0, 4)
                .mapToObj(worker -> ("XXXXXXX" + ".".repeat(21)).repeat(5).substring(7 * worker + 5, 7 * worker + 96))
                .toArray(String[]::new);
        assertThat(rules(rota("", lines)))
                .contains("daily: 1", "consecutive on: 7", "consecutive off: 21..", "starts on: wed");
    }

    @Test
    void partTimersAreAGroupAndLeaveMakesNobodyOne() {
        List<String> lines = new ArrayList<>(List.of(staggered("XXXXX..", 7, 1, 28)));
        lines.set(0, "XXXXX.." + "-".repeat(14) + "XXXXX..");
        lines.addAll(List.of(staggered("XX.....", 2, 3, 28)));
        assertThat(rules(rota("", lines.toArray(String[]::new))))
                .containsSubsequence(
                        "bounds {", "on per week: ..5", "group part-time: Hx, Ix", "prefer total on: ..8 cost 3")
                .contains("leave: 2027-03-08..2027-03-21");
    }

    @Test
    void aNewcomerHasTheBoundsOfMostAndAGroupHasOnlyItsOwn() {
        List<String> lines = new ArrayList<>(List.of(staggered("XXXXX..", 7, 1, 28)));
        lines.addAll(List.of(staggered("XX.....", 2, 3, 28)));
        String text = learn(rota("", lines.toArray(String[]::new))).text();
        Staff staff = Specs.reading(text.replaceFirst("\nworkers ", "\nworkers New, "))
                .roster()
                .staff();
        assertThat(staff.cohortOf(0).rules().bounds())
                .isEqualTo(staff.cohortOf(1).rules().bounds());
        assertThat(staff.cohortOf(0).rules().range(OnOffMeasure.ON_PER_WEEK)).isEqualTo(new Range(0, 5));
        assertThat(staff.cohortOf(9).rules().range(OnOffMeasure.ON_PER_WEEK)).isEqualTo(Range.ANY);
    }

    @Test
    void dailyTurnsKeepTheirLongWeekend() {
        String[] lines = staggered("P...... ....PPP .P..... ..P.... ...P...".replace(" ", ""), 5, 7, 35);
        assertThat(rules(rota("P", lines))).contains("daily: 1", "prefer starts on: weekdays cost 10");
        assertThat(rules(rota("", staggered("X....", 5, 1, 35)))).noneMatch(line -> line.contains("starts"));
    }

    @Test
    void aShiftOnADayOrTwoFollowsNoWeekday() {
        String[] lines = staggered("DDDD..", 6, 1, 28);
        lines[0] = "DDS" + lines[0].substring(3);
        lines[1] = lines[1].substring(0, 9) + "S" + lines[1].substring(10);
        assertThat(rules(rota("DS", lines)))
                .containsSequence("requests on S {", "daily: 0", "2027-03-03: 0..1", "2027-03-10: 0..1", "}");
        assertThat(learn(rota("DS", lines)).unknown()).anyMatch(phrase -> phrase.startsWith("S is too rare"));
    }

    @Test
    void oneWhoNeverHasAShiftIsKeptFromIt() {
        List<String> lines = new ArrayList<>(List.of(staggered("DD.NN..", 7, 1, 28)));
        lines.add("DD.DD..".repeat(4));
        assertThat(rules(rota("DN", lines.toArray(String[]::new))))
                .containsSubsequence("worker Hx {", "only: D")
                .containsOnlyOnce("only: D");
    }

    @Test
    void aFreeWeekdayIsAWishUnlessAPatternGivesEveryoneOne() {
        String[] lines = staggered("XXXX..", 12, 1, 28);
        lines[0] = "XX.XXX.XX.XX.XXX.XXX.X..XXXX";
        assertThat(rules(rota("", lines))).containsSubsequence("worker Ax {", "prefer off: wed cost 2");
        assertThat(rules(rota("", staggered("XXXX..XXXX...", 13, 1, 31))))
                .noneMatch(line -> line.startsWith("worker "));
    }

    @Test
    void itSaysWhatItCouldNotKnow() {
        String[] lines = staggered("LLLL..", 6, 1, 28);
        lines[1] = lines[1].substring(0, 9) + ".".repeat(19);
        assertThat(learn(rota("L", lines)).unknown())
                .anyMatch(phrase -> phrase.startsWith("the rota has no clock times for L"))
                .anyMatch(phrase -> phrase.endsWith("Bx 2027-03-10..2027-03-28"));
    }

    @Test
    void clockTimesInCodesGiveTheRest() {
        Rota letters = rota("DN", staggered("DDNN....", 8, 1, 16));
        assertThat(rules(rota(MONDAY, letters.workers(), List.of("07:00-19:30", "7pm-7:30am"))))
                .contains("\"07:00-19:30\": 07:00..19:30", "\"7pm-7:30am\": 19:00..07:30", "rest: 11h..")
                .noneMatch(line -> line.startsWith("never"));
    }

    @Test
    void mondayToFridayAsksForNobodyAtWeekends() {
        assertThat(rules(rota("", "XX.XX", "..X.."))).containsSequence("requests {", "weekdays: 1", "}");
    }

    @Test
    void aFewDaysGiveOnlyTheCover() {
        assertThat(rules(rota("", "X.X", ".X-")).stream().filter(line -> !line.isEmpty()))
                .containsExactly(
                        "days 2027-03-01..2027-03-03",
                        "workers Ax, Bx",
                        "edges open",
                        "requests {",
                        "daily: 1",
                        "}",
                        "worker Bx {",
                        "leave: 2027-03-03",
                        "}");
    }
}
