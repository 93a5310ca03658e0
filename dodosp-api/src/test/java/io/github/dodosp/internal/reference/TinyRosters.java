package io.github.dodosp.internal.reference;

import io.github.dodosp.internal.reference.Entries.Apart;
import io.github.dodosp.internal.reference.Entries.Bounded;
import io.github.dodosp.internal.reference.Entries.Company;
import io.github.dodosp.internal.reference.Entries.Level;
import io.github.dodosp.internal.reference.Entries.Preference;
import io.github.dodosp.internal.reference.Entries.Request;
import io.github.dodosp.internal.reference.Entries.Scope;
import io.github.dodosp.internal.reference.Entries.Team;
import io.github.dodosp.internal.reference.RandomRules.Form;
import io.github.dodosp.internal.reference.Setting.ClockShift;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws a tiny roster around a planted schedule. Most hard rules are drawn again until that schedule meets them, so that
 * both verdicts are common. Days are then fixed as planted until brute force is quick, which lets a roster span weeks.
 */
final class TinyRosters {
    private static final List<String> EDGES = List.of("closed", "open", "cyclic", "rotating");
    private static final List<Form> FORMS = List.of(Form.values());
    static final int ROUND = EDGES.size() * FORMS.size() * FORMS.size();

    private static final int MOST_LINES = 1_100;
    private static final int MOST_SCHEDULES = 40_000;
    private static final int MOST_ROTATIONS = 5_000;

    /** A night overlaps the next early shift, and one shift's hours have no common divisor with the others'. */
    private static final List<ClockShift> SHIFTS = List.of(
            new ClockShift("Early", 420, 900, 480),
            new ClockShift("Late", 840, 1320, 450),
            new ClockShift("Night", 1290, 1890, 570),
            new ClockShift("Short", 540, 793, 253));

    private final Random random;

    /** Draws the weekend and who is employed, so that all else stays as it is for a seed that once failed. */
    private final Random calendar;

    private final boolean identical;
    private final List<Form> forms = new ArrayList<>();
    private final Setting setting;
    private final RandomRules rules;
    private final Entries entries = new Entries();
    private final int workers;
    private final int[][] planted;
    private final int[][] known;

    /** Of ten hard rules, how many are taken as drawn. */
    private final int careless;

    /** Of ten rules, how many are preferred. */
    private final int preferred;

    TinyRosters(int seed, boolean sized) {
        random = new Random(new SplittableRandom(seed).nextLong());
        calendar = new Random(new SplittableRandom(seed).split().nextLong());
        String edges = EDGES.get(seed % EDGES.size());
        int pair = seed / EDGES.size();
        forms.add(FORMS.get(pair % FORMS.size()));
        forms.add(FORMS.get((pair + pair / FORMS.size()) % FORMS.size()));
        random.ints(random.nextInt(3), 0, FORMS.size()).forEach(index -> forms.add(FORMS.get(index)));
        identical = sized || edges.equals("rotating");
        setting = setting(edges, sized);
        rules = new RandomRules(random, setting);
        workers = 1 + random.nextInt(identical ? 3 : 4);
        careless = rules.pick(List.of(0, 0, 3, 6));
        preferred = rules.pick(List.of(0, 3, 5, 8));
        planted = new int[workers][];
        known = new int[workers][setting.days()];
        for (int worker = 0; worker < workers; worker++) {
            planted[worker] = runs(setting.days());
            Arrays.fill(known[worker], -1);
        }
    }

    private Setting setting(String edges, boolean sized) {
        List<ClockShift> shifts = new ArrayList<>(SHIFTS);
        Collections.shuffle(shifts, random);
        int count = List.of(0, 1, 2, 2, 2, 3).get(random.nextInt(sized ? 5 : 6));
        count = Math.max(count, forms.stream().anyMatch(Form::needsShifts) ? 1 : 0);
        int days = sized
                ? 1 + random.nextInt(count > 1 ? 3 : 5)
                : random.nextInt(3) > 0
                        ? 1 + random.nextInt(7)
                        : identical ? 7 : 7 + random.nextInt(random.nextInt(3) > 0 ? 10 : 25);
        LocalDate start = random.nextInt(4) == 0
                ? null
                : LocalDate.of(2027, 2, days < 28 ? 20 : 1).plusDays(random.nextInt(days < 28 ? 10 : 2));
        DayOfWeek weekStart = DayOfWeek.of(random.nextBoolean() ? 1 : 1 + random.nextInt(7));
        int leaveMinutes = count == 0 || random.nextBoolean() ? 0 : 444;
        List<DayOfWeek> weekend = calendar.nextBoolean()
                ? List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY)
                : Stream.iterate(DayOfWeek.of(1 + calendar.nextInt(7)), day -> day.plus(1))
                        .limit(List.of(1, 2, 2, 3, 3, 3, 4, 6).get(calendar.nextInt(8)))
                        .toList();
        return new Setting(
                days,
                start,
                weekStart,
                weekend,
                edges,
                List.copyOf(shifts.subList(0, count)),
                leaveMinutes,
                random.nextBoolean());
    }

    private int[] runs(int length) {
        int[] values = new int[length];
        for (int day = 0; day < length; day++) {
            values[day] = day > 0 && random.nextInt(5) < 2 ? values[day - 1] : random.nextInt(setting.values());
        }
        return values;
    }

    TinyRoster draw() {
        if (!identical) {
            for (String name : List.of("red", "blue")) {
                entries.teams.add(new Team(name, 1 + random.nextInt((1 << workers) - 1)));
            }
            IntStream.range(0, workers).forEach(this::addOwnDays);
            if (workers > 1 && random.nextInt(4) == 0) {
                add(entries.aparts, price(false), price -> new Apart(3 | random.nextInt(1 << workers), price));
            }
        }
        for (int count = random.nextInt(6); count > 0; count--) {
            add(entries.requests, price(true), this::request);
        }
        forms.forEach(this::addMeasure);
        return setting.rotates() ? withFewRotations() : identical ? roster() : withFewLines();
    }

    private void addOwnDays(int worker) {
        if (random.nextInt(3) == 0) {
            DayList leave = rules.days();
            entries.leave.put(worker, leave);
            IntStream.range(0, setting.days()).filter(leave::has).forEach(day -> {
                planted[worker][day] = 0;
                known[worker][day] = 0;
            });
        }
        if (calendar.nextInt(4) == 0) {
            addEmployed(worker);
        }
        if (!setting.wraps() && random.nextBoolean()) {
            int unknown = setting.shifts().isEmpty() || random.nextInt(3) > 0 ? -1 : 1;
            entries.history.put(
                    worker,
                    Arrays.stream(runs(1 + random.nextInt(random.nextInt(3) > 0 ? 4 : 16)))
                            .mapToObj(value -> value == unknown ? Timeline.UNKNOWN : value)
                            .toList());
        }
        for (int count = preferred == 0 ? 0 : random.nextInt(4); count > 0; count--) {
            DayKind kind = rules.pick(setting.kinds());
            boolean onOff = kind.equals(DayKind.ON) || kind.equals(DayKind.OFF);
            entries.wishes.add(new Preference(
                    worker,
                    onOff ? "on" : kind.name(),
                    random.nextInt(3) == 0 ? kind.not() : kind,
                    rules.days(),
                    rules.price(false)));
        }
        if (random.nextInt(3) == 0) {
            DayKind kind = rules.pick(setting.kinds());
            DayKind asked = random.nextBoolean() && !kind.equals(DayKind.OFF) ? kind.not() : kind;
            LineRule rule = SequenceRules.must(asked, DayList.weekly(setting, random.nextInt(setting.days())));
            // Fixed days that contradict each other are an error in the spec.
            if (rule.judge().cost(judge().timeline(worker, planted[worker]), Price.HARD) == 0) {
                entries.bounds.add(new Bounded(Entries.own(worker), rule, Price.HARD));
            }
        }
    }

    private void addEmployed(int worker) {
        int day = calendar.nextInt(setting.days());
        DayList employed = calendar.nextBoolean()
                ? new DayList("day " + (day + 1) + "..", (1L << setting.days()) - (1L << day))
                : new DayList("..day " + (day + 1), (2L << day) - 1);
        entries.employed.put(worker, employed);
        IntStream.range(0, setting.days()).filter(each -> !employed.has(each)).forEach(each -> {
            planted[worker][each] = 0;
            known[worker][each] = 0;
        });
    }

    private Request request(Price price) {
        Team team = identical || random.nextInt(3) > 0 ? null : rules.pick(entries.teams);
        DayList days = random.nextBoolean() ? DayList.daily(setting) : rules.days();
        return new Request(
                rules.pick(setting.kinds()),
                team,
                days,
                rules.limits(0, Math.min(workers, 1 + random.nextInt(3))),
                price);
    }

    private void addMeasure(Form form) {
        Supplier<LineRule> measure = rules.measure(form);
        boolean sided = measure.get().sided();
        for (int count = rules.pick(List.of(1, 1, 2, 3)); count > 0; count--) {
            Scope scope = scope();
            if (form == Form.WITH && !identical) {
                Team team = rules.pick(entries.teams);
                if (entries.companies.stream().noneMatch(other -> other.team().equals(team))) {
                    add(entries.companies, price(false), price -> new Company(scope(), team, price));
                }
                continue;
            }
            Price price = form == Form.ONLY ? Price.HARD : price(sided);
            Bounded probe = new Bounded(scope, measure.get(), price);
            if (entries.bounds.stream()
                    .noneMatch(other -> other.competesWith(probe)
                            && other.scope().level() == scope.level()
                            && (other.scope().workers() & scope.workers()) != 0)) {
                add(entries.bounds, price, same -> new Bounded(scope, measure.get(), same));
            }
        }
    }

    private Scope scope() {
        int choice = identical ? 0 : random.nextInt(4);
        if (choice < 2) {
            return new Scope(Level.ALL, "bounds", -1);
        }
        Team team = rules.pick(entries.teams);
        return choice == 2
                ? new Scope(Level.GROUP, "bounds for " + team.name(), team.workers())
                : Entries.own(random.nextInt(workers));
    }

    private Price price(boolean sided) {
        return random.nextInt(10) < preferred ? rules.price(sided) : Price.HARD;
    }

    private <T> void add(List<T> list, Price price, Function<Price, T> draw) {
        boolean check = price.isHard() && random.nextInt(10) >= careless && plantedHolds();
        list.add(draw.apply(price));
        for (int tries = 0; check && tries < 12 && !plantedHolds(); tries++) {
            list.set(list.size() - 1, draw.apply(price));
        }
    }

    private boolean plantedHolds() {
        return judge().cost(planted) < Price.BROKEN;
    }

    private ReferenceJudge judge() {
        return new ReferenceJudge(setting, entries, workers);
    }

    private TinyRoster roster() {
        return new TinyRoster(setting, entries, known);
    }

    private TinyRoster withFewLines() {
        for (int worker = 0; worker < workers; worker++) {
            while (Math.pow(setting.values(), freeDays(worker).size()) > MOST_LINES) {
                fixADay(worker);
            }
        }
        while (true) {
            TinyRoster roster = roster();
            long schedules = 1;
            int freest = 0;
            for (int worker = 0; worker < workers; worker++) {
                schedules *= Math.max(1, roster.costedLines(worker).size());
                freest = roster.costedLines(worker).size()
                                > roster.costedLines(freest).size()
                        ? worker
                        : freest;
            }
            if (schedules <= MOST_SCHEDULES) {
                return roster;
            }
            fixADay(freest);
        }
    }

    private List<Integer> freeDays(int worker) {
        return IntStream.range(0, setting.days())
                .filter(day -> known[worker][day] < 0)
                .boxed()
                .toList();
    }

    private void fixADay(int worker) {
        int day = rules.pick(freeDays(worker));
        known[worker][day] = planted[worker][day];
        entries.bounds.add(new Bounded(
                Entries.own(worker),
                SequenceRules.must(setting.kind(planted[worker][day]), DayList.day(day)),
                Price.HARD));
    }

    /** A rotation's days cannot be fixed, so its requests are made exact. */
    private TinyRoster withFewRotations() {
        while (true) {
            Enumeration all = roster().enumeration();
            int[] ways = IntStream.range(0, setting.days())
                    .map(day -> all.columns(day).size())
                    .toArray();
            if (Arrays.stream(ways).asDoubleStream().reduce(1, (product, each) -> product * Math.max(1, each))
                    <= MOST_ROTATIONS) {
                return roster();
            }
            int day = random.nextInt(setting.days());
            if (random.nextInt(8) == 0) {
                // Some days have too many orders even with exact requests.
                Arrays.stream(planted).forEach(line -> line[day] = planted[0][day]);
            }
            for (int value = 1; value < setting.values(); value++) {
                int shift = value;
                int count = (int) Arrays.stream(planted)
                        .filter(line -> line[day] == shift)
                        .count();
                Request exact =
                        new Request(setting.kind(value), null, DayList.day(day), new Limits(count, count), Price.HARD);
                entries.requests.removeIf(
                        other -> other.competesWith(exact) && other.days().equals(exact.days()));
                entries.requests.add(exact);
            }
        }
    }
}
