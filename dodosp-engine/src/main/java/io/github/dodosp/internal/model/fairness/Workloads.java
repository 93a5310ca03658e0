package io.github.dodosp.internal.model.fairness;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How unevenly the {@link Loads} of a schedule are shared among workers with the same bounds. Each worker's share is in
 * proportion to the days that it is not on leave, less its {@link Balances balance}. Between sets of such workers, only
 * the days count at first. After {@link #holdPartsOfWork}, each set's loads should follow the days that it has then. It serves one thread.
 */
public final class Workloads {
    /** Stands for no room at all, by which nothing can be divided. */
    private static final double LEAST_ROOM = 1e-3;

    private static final double TOLERANCE = 1e-9;

    /** What unevenness between sets of peers counts, where that within a set counts 1. */
    private static final double WEIGHT_BETWEEN_SETS = 0.5;

    public final Loads loads;

    private final Roster roster;
    private final int firstOpen;
    private final Peers peers;
    private final Balances balances;

    /** By load: the room of somebody who is never away. */
    private final double[] fullRoom;

    /** By worker, or by set of peers, and load. What a set carries includes its balances. */
    private final double[][] room;

    private final double[][] roomOfSet;
    private final double[][] carried;
    private final double[][] carriedBySet;

    /** By set of peers: the part of all work that it should have. */
    private final double[] partOfWork;

    private final double[] carriedByAll;
    private boolean partsAreHeld;

    /**
     * The workloads of a schedule.
     *
     * @param firstOpen the days before this are not counted
     * @param lines for each worker, the value of each day
     */
    public Workloads(Roster roster, int firstOpen, IntFunction<IntUnaryOperator> lines) {
        this.roster = roster;
        this.firstOpen = firstOpen;
        loads = new Loads(roster);
        peers = new Peers(roster);
        balances = new Balances(roster, loads, peers.sets);
        fullRoom = roomWithout(DaySet.EMPTY);
        room = new double[roster.workers()][];
        roomOfSet = new double[peers.sets.size()][loads.count()];
        carried = new double[room.length][loads.count()];
        carriedBySet = new double[roomOfSet.length][loads.count()];
        for (int worker = 0; worker < room.length; worker++) {
            room[worker] = roomWithout(roster.staff().cohortOf(worker).rules().leave());
            for (int load = 0; load < loads.count(); load++) {
                room[worker][load] = Math.max(LEAST_ROOM, room[worker][load]);
                roomOfSet[peers.setOf[worker]][load] += room[worker][load];
                carriedBySet[peers.setOf[worker]][load] += balance(worker, load);
            }
        }
        carriedByAll = new double[loads.count()];
        partOfWork = new double[roomOfSet.length];
        for (int worker = 0; worker < room.length; worker++) {
            set(worker, of(lines.apply(worker)));
        }
        divideWork(room);
    }

    /** Takes the days that each set of peers works now as its part of every load. */
    public void holdPartsOfWork() {
        partsAreHeld = true;
        divideWork(carried);
    }

    private void divideWork(double[][] byWorker) {
        double all = Math.max(
                1, Arrays.stream(byWorker).mapToDouble(own -> own[Loads.DAYS]).sum());
        Arrays.fill(partOfWork, 0);
        for (int worker = 0; worker < byWorker.length; worker++) {
            partOfWork[peers.setOf[worker]] += byWorker[worker][Loads.DAYS] / all;
        }
    }

    private double[] roomWithout(DaySet leave) {
        return loads.room(
                roster.horizon(),
                roster.fairness().namedDays(),
                DaySet.where(roster.days(), day -> day < firstOpen || leave.contains(day)));
    }

    /** One who can take none of a load has no part in it. */
    private double balance(int worker, int load) {
        return room[worker][load] > LEAST_ROOM ? balances.of(worker, load) : 0;
    }

    /** Those who should carry the same loads as a worker, itself among them. */
    public List<Integer> peers(int worker) {
        return peers.sets.get(peers.setOf[worker]);
    }

    public boolean areAllPeers() {
        return peers.sets.size() == 1;
    }

    /** Whether two workers' bounds differ at most in rules that have no range, such as {@code only}. */
    public boolean haveSameRanges(int one, int other) {
        return Peers.haveSameRanges(
                roster.staff().cohortOf(one).rules(),
                roster.staff().cohortOf(other).rules());
    }

    /** By load. Nobody may change it. */
    public double[] of(int worker) {
        return carried[worker];
    }

    /** The loads of any line. */
    public double[] of(IntUnaryOperator values) {
        return loads.of(
                roster.horizon(),
                roster.fairness().namedDays(),
                firstOpen == 0 ? values : day -> day < firstOpen ? Line.OFF : values.applyAsInt(day));
    }

    /** Gives a worker other loads, and returns what that adds to the weighted sum of the squares by which shares are missed. */
    public double set(int worker, double[] others) {
        int set = peers.setOf[worker];
        double rise = 0;
        for (int load = 0; load < others.length; load++) {
            double more = others[load] - carried[worker][load];
            rise += loads.weight(load)
                    * fullRoom[load]
                    * (more * slope(worker, load, more)
                            - more * (2 * carriedBySet[set][load] + more) / roomOfSet[set][load]);
            if ((partsAreHeld || load == Loads.DAYS) && partOfWork[set] > 0) {
                rise += WEIGHT_BETWEEN_SETS
                        * loads.weight(load)
                        * more
                        * ((2 * carriedBySet[set][load] + more) / partOfWork[set] - (2 * carriedByAll[load] + more))
                        / room.length;
            }
            carriedBySet[set][load] += more;
            carriedByAll[load] += more;
        }
        carried[worker] = others;
        return rise;
    }

    /** What each unit of a change in a worker's load adds to the sum of squares. */
    private double slope(int worker, int load, double more) {
        return (2 * (carried[worker][load] + balance(worker, load)) + more) / room[worker][load];
    }

    /** Whether no load would be more even if one of it went from a worker to a peer, as far as their bounds on it allow. */
    public boolean isEven() {
        return IntStream.range(0, loads.count()).allMatch(this::isEven);
    }

    public boolean isEven(int load) {
        Measure measure = loads.measure(load);
        for (List<Integer> set : peers.sets) {
            Bound bound = measure == null
                    ? null
                    : roster.staff().cohortOf(set.get(0)).rules().bound(measure);
            Range allowed = bound == null ? Range.ANY : bound.range();
            double mostSaved = Double.NEGATIVE_INFINITY;
            double leastAdded = Double.POSITIVE_INFINITY;
            for (int worker : set) {
                double own = carried[worker][load];
                if (own - 1 >= allowed.min()) {
                    mostSaved = Math.max(mostSaved, slope(worker, load, -1));
                }
                if (own + 1 <= Math.min(allowed.max(), room[worker][load])) {
                    leastAdded = Math.min(leastAdded, slope(worker, load, 1));
                }
            }
            if (mostSaved > leastAdded + TOLERANCE) {
                return false;
            }
        }
        return true;
    }

    /** By worker, its share of what its peers carry, rounded down and up. No share is below 0 or above the worker's room. */
    public List<Range> shares(int load) {
        Range[] shares = new Range[room.length];
        for (List<Integer> set : peers.sets) {
            double total =
                    set.stream().mapToDouble(worker -> carried[worker][load]).sum();
            double high = 1
                    + set.stream()
                            .mapToDouble(worker -> Math.abs(balance(worker, load)) / room[worker][load])
                            .max()
                            .orElse(0);
            // The shares grow with the rate, so bisection finds the one at which they add up.
            double low = -high;
            for (int step = 0; step < 80; step++) {
                double rate = (low + high) / 2;
                boolean tooFew = set.stream()
                                .mapToDouble(worker -> share(worker, load, rate))
                                .sum()
                        < total;
                low = tooFew ? rate : low;
                high = tooFew ? high : rate;
            }
            for (int worker : set) {
                double share = share(worker, load, high);
                shares[worker] =
                        new Range((int) Math.floor(share + 2 * LEAST_ROOM), (int) Math.ceil(share - 2 * LEAST_ROOM));
            }
        }
        return List.of(shares);
    }

    private double share(int worker, int load, double rate) {
        return Math.max(0, Math.min(room[worker][load], rate * room[worker][load] - balance(worker, load)));
    }
}
