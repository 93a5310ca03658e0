package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Who is on duty on which day, in a form whose size does not depend on the number of workers. */
public sealed interface Schedule {
    int workers();

    Line line(int worker);

    default DaySet daysOn(int worker) {
        return line(worker).on();
    }

    boolean isOn(int worker, int day);

    /** How many are on duty on each of the first days, in a time that does not depend on the number of workers. */
    int[] onDuty(int count);

    /** The same for those who have one kind of day. */
    int[] having(Kind kind, int count);

    /** Those who are not among its workers and were on duty on its past days. They count in {@link #onDuty}. */
    default List<Leaver> leavers() {
        return List.of();
    }

    /** This schedule with these leavers. With any, its size depends on the number of workers. */
    default Schedule withLeavers(List<Leaver> others) {
        if (others.equals(leavers())) {
            return this;
        }
        return new Lines(
                Lines.ofLines(IntStream.range(0, workers()).mapToObj(this::line).toList())
                        .blocks(),
                others);
    }

    /** Workers {@code first} to {@code first + count - 1}, who all have this line. */
    record Block(int first, int count, Line line) {
        /** With the first shift on these days. */
        public Block(int first, int count, DaySet days) {
            this(first, count, Line.of(days));
        }

        public DaySet days() {
            return line.on();
        }
    }

    /** Lines with multiplicities, in the order of the workers and without gaps. */
    record Lines(List<Block> blocks, List<Leaver> leavers) implements Schedule {
        public Lines {
            blocks = List.copyOf(blocks);
            leavers = List.copyOf(leavers);
        }

        public Lines(List<Block> blocks) {
            this(blocks, List.of());
        }

        public static Lines of(List<DaySet> daysOn) {
            return ofLines(daysOn.stream().map(Line::of).toList());
        }

        /** One block for each worker. */
        public static Lines ofLines(List<Line> lines) {
            List<Block> blocks = new ArrayList<>();
            for (Line line : lines) {
                blocks.add(new Block(blocks.size(), 1, line));
            }
            return new Lines(blocks);
        }

        @Override
        public int workers() {
            Block last = blocks.get(blocks.size() - 1);
            return last.first() + last.count();
        }

        @Override
        public Line line(int worker) {
            int low = 0;
            int high = blocks.size() - 1;
            while (low < high) {
                int middle = (low + high + 1) >>> 1;
                if (blocks.get(middle).first() <= worker) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            return blocks.get(low).line();
        }

        @Override
        public boolean isOn(int worker, int day) {
            return daysOn(worker).contains(day);
        }

        @Override
        public int[] having(Kind kind, int count) {
            if (kind.isOn()) {
                return onDuty(count);
            }
            int[] having = new int[count];
            for (int day = 0; day < count; day++) {
                for (Block block : blocks) {
                    having[day] += kind.contains(block.line().value(day)) ? block.count() : 0;
                }
                for (Leaver leaver : leavers) {
                    having[day] += leaver.worked().contains(day)
                                    && kind.contains(leaver.line().value(day))
                            ? 1
                            : 0;
                }
            }
            return having;
        }

        @Override
        public int[] onDuty(int count) {
            int[] onDuty = new int[count];
            for (Block block : blocks) {
                for (int day = block.days().next(0);
                        day >= 0 && day < count;
                        day = block.days().next(day + 1)) {
                    onDuty[day] += block.count();
                }
            }
            for (Leaver leaver : leavers) {
                leaver.worked().stream().filter(day -> day < count).forEach(day -> onDuty[day]++);
            }
            return onDuty;
        }
    }

    /** The workers in ({@code after}, {@code last}] modulo their number, counting them from 1. */
    record Interval(long after, long last) {}

    /** A cyclic interval of workers for each day, as the paper's algorithms give it. */
    record Intervals(int workers, List<Interval> days) implements Schedule {
        public Intervals {
            days = List.copyOf(days);
        }

        @Override
        public Line line(int worker) {
            return Line.of(DaySet.where(days.size(), day -> isOn(worker, day)));
        }

        @Override
        public int[] having(Kind kind, int count) {
            int[] having = onDuty(count);
            for (int day = 0; day < count && !kind.isOn(); day++) {
                having[day] =
                        (kind.contains(1) ? having[day] : 0) + (kind.contains(Line.OFF) ? workers - having[day] : 0);
            }
            return having;
        }

        @Override
        public boolean isOn(int worker, int day) {
            Interval interval = days.get(day);
            return Math.floorMod(worker - interval.after(), workers) < interval.last() - interval.after();
        }

        @Override
        public int[] onDuty(int count) {
            int[] onDuty = new int[count];
            for (int day = 0; day < count; day++) {
                onDuty[day] =
                        Math.toIntExact(days.get(day).last() - days.get(day).after());
            }
            return onDuty;
        }
    }
}
