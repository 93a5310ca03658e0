package io.github.dodosp.internal.benchmark.trace;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Takes a tool's improvements as they come, with a clock that starts when it is made. Schedules are checked after the
 * clock has stopped, so that checking takes none of the tool's time.
 */
public final class TraceRecorder {

    /** A local search can improve 100,000 times. Past this many schedules an even sample is checked, and the last. */
    private static final int MOST_KEPT = 512;

    private record Claim(long cost, Schedule schedule) {}

    private final Roster roster;
    private final Duration limit;
    private final long start = System.nanoTime();
    private final List<Trace.Point> points = new ArrayList<>();
    private List<Claim> claims = new ArrayList<>();
    private long schedules;
    private long stride = 1;
    private long cost = Long.MAX_VALUE;
    private long bound;
    private long stoppedAfter = -1;

    public TraceRecorder(Roster roster, Duration limit) {
        this.roster = roster;
        this.limit = limit;
    }

    public Duration timeLeft() {
        return limit.minusNanos(System.nanoTime() - start);
    }

    /** A peer's schedule, and its objective. */
    public synchronized void found(long objective, Supplier<Schedule> schedule) {
        improved(objective, 0);
        if (schedules++ % stride == 0) {
            claims.add(new Claim(objective, schedule.get()));
        }
        if (claims.size() == MOST_KEPT) {
            claims = IntStream.range(0, MOST_KEPT / 2)
                    .mapToObj(index -> claims.get(2 * index))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    /** Of several improvements within one millisecond, the last is kept. */
    public synchronized void improved(long newCost, long newBound) {
        if (newCost < cost || newBound > bound) {
            cost = Math.min(cost, newCost);
            bound = Math.max(bound, newBound);
            long millis = (System.nanoTime() - start) / 1_000_000 + 1;
            if (!points.isEmpty() && points.get(points.size() - 1).millis() == millis) {
                points.remove(points.size() - 1);
            }
            points.add(new Trace.Point(millis, cost, bound));
        }
    }

    public synchronized void stop() {
        stoppedAfter = stoppedAfter < 0 ? System.nanoTime() - start : stoppedAfter;
    }

    /**
     * Ends a run with its best schedule.
     *
     * @throws IllegalStateException if a schedule breaks a rule, or has another cost than the tool gave
     */
    public synchronized Trace feasible(Schedule best) {
        stop();
        claims.forEach(this::verify);
        if (points.isEmpty()) {
            evaluate(best);
        } else {
            verify(new Claim(cost, best));
        }
        return new Trace(Trace.Status.FEASIBLE, stoppedAfter / 1e6, points);
    }

    /** Ends a run that has no schedule. */
    public synchronized Trace without(Trace.Status status) {
        stop();
        if (!points.isEmpty()) {
            throw new IllegalStateException("the tool gave a cost, and then no schedule");
        }
        return new Trace(status, stoppedAfter / 1e6, points);
    }

    private void verify(Claim claim) {
        long checked = evaluate(claim.schedule()).cost();
        if (checked != claim.cost()) {
            throw new IllegalStateException(
                    "the tool gives a cost of " + claim.cost() + ", and the checker " + checked);
        }
    }

    private Evaluation evaluate(Schedule schedule) {
        Evaluation evaluation = ScheduleChecker.evaluate(roster, schedule);
        if (!evaluation.isValid()) {
            throw new IllegalStateException(
                    "the tool's schedule breaks a rule: " + evaluation.broken().get(0));
        }
        return evaluation;
    }
}
