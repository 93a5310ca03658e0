package io.github.dodosp.internal.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the parts of a tiny spec, with numbers that are likely to bind. */
final class RandomRules {
    enum Form {
        CONSECUTIVE,
        DAYS,
        HOURS,
        AVERAGE,
        REST,
        OFF_AFTER,
        LONGEST_OFF,
        WEEKENDS,
        SPLIT,
        WEEKENDS_IN_ANY,
        NEVER,
        STARTS,
        ONLY,
        WITH;

        boolean needsShifts() {
            return this == HOURS || this == AVERAGE || this == REST || this == ONLY;
        }
    }

    private final Random random;
    private final Setting setting;

    /** One for the whole spec, since two spellings of the same days would leave open which entries override. */
    private final DayList during;

    RandomRules(Random random, Setting setting) {
        this.random = random;
        this.setting = setting;
        during = days();
    }

    /** Fixes the kind and period, so that the rules drawn from it differ only in their range. */
    Supplier<LineRule> measure(Form form) {
        DayKind kind = pick(setting.kinds());
        DayKind worked = kind.equals(DayKind.OFF) ? DayKind.ON : kind;
        int length = 2 + random.nextInt(random.nextInt(4) == 0 ? setting.days() + 2 : 4);
        int weeks = 1 + random.nextInt(3);
        CountPeriod period = period(form != Form.LONGEST_OFF, length);
        int span = 1 + random.nextInt(period.isTotal() ? setting.days() : 7);
        int weekends = 1 + setting.days() / 7;
        return switch (form) {
            case CONSECUTIVE -> () -> SequenceRules.consecutive(kind, limits(1, 4));
            case DAYS -> () -> CountRules.days(kind, period, limits(0, span));
            case HOURS -> () -> CountRules.hours(period, hours(span));
            case AVERAGE -> () -> CountRules.averageHours(hours(6));
            case REST -> () -> SequenceRules.rest(rest());
            case OFF_AFTER -> () -> SequenceRules.offAfter(worked, limits(0, 3));
            case LONGEST_OFF -> () -> CountRules.longestOff(period, limits(0, 3));
            case WEEKENDS, SPLIT -> () -> CountRules.weekends(form == Form.SPLIT, limits(0, weekends));
            case WEEKENDS_IN_ANY -> () -> CountRules.weekendsInAny(weeks, limits(0, weeks));
            case NEVER, WITH ->
                () -> SequenceRules.never(
                        Stream.generate(this::step).limit(2 + random.nextInt(3)).toList());
            case STARTS -> () -> SequenceRules.starts(kind, days().and(days()));
            case ONLY ->
                () -> SequenceRules.only(Stream.generate(() ->
                                pick(setting.kinds().subList(2, setting.kinds().size())))
                        .limit(1 + random.nextInt(2))
                        .distinct()
                        .toList());
        };
    }

    private CountPeriod period(boolean totals, int length) {
        LocalDate start = setting.start();
        return switch (random.nextInt(totals ? 7 : 5)) {
            case 0 -> CountPeriod.weeks(setting);
            case 1 -> start == null ? CountPeriod.weeks(setting) : CountPeriod.months(start);
            case 5 -> CountPeriod.total();
            case 6 -> during.days() == DayList.daily(setting).days() ? CountPeriod.total() : CountPeriod.during(during);
            default -> CountPeriod.inAny(length);
        };
    }

    private DayKind step() {
        return random.nextInt(4) == 0 ? kindOrItsOpposite().or(kindOrItsOpposite()) : kindOrItsOpposite();
    }

    private DayKind kindOrItsOpposite() {
        DayKind kind = pick(setting.kinds());
        return random.nextInt(4) == 0 ? kind.not() : kind;
    }

    Limits limits(int low, int high) {
        return between(low + random.nextInt(high - low + 1), low + random.nextInt(high - low + 1));
    }

    private Limits between(int one, int other) {
        return switch (random.nextInt(3)) {
            case 0 -> new Limits(0, Math.max(one, other));
            case 1 -> new Limits(one, Limits.NO_MAX);
            default -> new Limits(Math.min(one, other), Math.max(one, other));
        };
    }

    /** At, or a little beside, what some shifts add up to. */
    private Limits hours(int shifts) {
        IntSupplier end = () -> Math.max(
                0,
                IntStream.range(0, random.nextInt(shifts + 1))
                                .map(each -> pick(setting.shifts()).counts())
                                .sum()
                        + pick(List.of(0, 0, 0, 1, -1, 61, -130)));
        return between(end.getAsInt(), end.getAsInt());
    }

    /** At, or a minute beside, the time between two shifts. */
    private Limits rest() {
        IntSupplier end = () -> Math.max(
                0,
                pick(List.of(1, 1, 1, 2, 2, 3, 4)) * 24 * 60
                        + pick(setting.shifts()).start()
                        - pick(setting.shifts()).end()
                        + pick(List.of(0, 1, 1, -1)));
        return random.nextBoolean()
                ? new Limits(end.getAsInt(), Limits.NO_MAX)
                : between(end.getAsInt(), end.getAsInt());
    }

    DayList days() {
        DayList days = oneDayOrWeekday();
        return random.nextBoolean() ? days : days.and(oneDayOrWeekday());
    }

    private DayList oneDayOrWeekday() {
        int day = random.nextInt(setting.days());
        return random.nextBoolean() ? DayList.day(day) : DayList.weekly(setting, day);
    }

    /** A preferred rule's. */
    Price price(boolean sided) {
        List<Integer> costs = List.of(0, 1, 1, 1, 2, 3, 5, 10, 100);
        int under = pick(costs);
        return new Price(under, sided && random.nextBoolean() ? pick(costs) : under);
    }

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
