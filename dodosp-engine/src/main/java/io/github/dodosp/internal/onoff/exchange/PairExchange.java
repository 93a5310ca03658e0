package io.github.dodosp.internal.onoff.exchange;

import io.github.dodosp.internal.onoff.line.RunWalk;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import io.github.dodosp.internal.support.SeededRandom;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds all the ways in which two workers can divide the days on which just one of them works, keeping the rules on
 * runs and fixed days of both. It is the subset-sum dynamic programme: each pair of run states holds, as bits, the
 * numbers of those days that the first worker can have had.
 */
final class PairExchange {
    private static final class State {
        final int first;
        final int second;
        BigInteger shares;

        State(int first, int second, BigInteger shares) {
            this.first = first;
            this.second = second;
            this.shares = shares;
        }
    }

    private final RunWalk firstWalk;
    private final RunWalk secondWalk;
    private final byte[] first;
    private final byte[] second;
    private final List<List<State>> layers = new ArrayList<>();
    private long steps;

    PairExchange(RunWalk firstWalk, byte[] first, RunWalk secondWalk, byte[] second, Deadline deadline) {
        this.firstWalk = firstWalk;
        this.secondWalk = secondWalk;
        this.first = first;
        this.second = second;
        List<State> layer = List.of(new State(RunWalk.START, RunWalk.START, BigInteger.ONE));
        layers.add(layer);
        for (int day = 0; day < first.length; day++) {
            if (layer.size() > 16) {
                deadline.check();
                HeapGuard.require(steps * (32 + day / 8));
            }
            List<State> next = new ArrayList<>(4);
            for (State state : layer) {
                extend(state, day, first[day], next);
                if (first[day] != second[day]) {
                    extend(state, day, second[day], next);
                }
            }
            steps += layer.size();
            layer = next;
            layers.add(layer);
        }
        layer.removeIf(state -> !firstWalk.mayFinish(state.first) || !secondWalk.mayFinish(state.second));
    }

    /** The joint states visited. */
    long steps() {
        return steps;
    }

    /** Bit n is set if the first worker can have n of the shared days. */
    BigInteger shares() {
        BigInteger shares = BigInteger.ZERO;
        for (State state : layers.get(first.length)) {
            shares = shares.or(state.shares);
        }
        return shares;
    }

    /** Rewrites both lines so that the first worker has this share, choosing at random among the ways. */
    void apply(int share, SeededRandom random) {
        int left = share;
        List<State> ends = new ArrayList<>(layers.get(first.length));
        ends.removeIf(state -> !state.shares.testBit(share));
        State current = ends.get(random.below(ends.size()));
        for (int day = first.length - 1; day >= 0; day--) {
            int mine = current.first & 1;
            int theirs = current.second & 1;
            first[day] = (byte) mine;
            second[day] = (byte) theirs;
            left -= mine > theirs ? 1 : 0;
            State chosen = current;
            int ways = 0;
            for (State earlier : layers.get(day)) {
                if (earlier.shares.testBit(left)
                        && firstWalk.step(earlier.first, day, mine) == current.first
                        && secondWalk.step(earlier.second, day, theirs) == current.second
                        && random.below(++ways) == 0) {
                    chosen = earlier;
                }
            }
            current = chosen;
        }
    }

    private void extend(State state, int day, int mine, List<State> next) {
        int theirs = first[day] + second[day] - mine;
        int a = firstWalk.step(state.first, day, mine);
        int b = secondWalk.step(state.second, day, theirs);
        if (a == RunWalk.STUCK || b == RunWalk.STUCK) {
            return;
        }
        BigInteger shares = mine > theirs ? state.shares.shiftLeft(1) : state.shares;
        for (State known : next) {
            if (known.first == a && known.second == b) {
                known.shares = known.shares.or(shares);
                return;
            }
        }
        next.add(new State(a, b, shares));
    }
}
