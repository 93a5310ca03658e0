package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.source.SourceRef;
import java.util.List;

/**
 * A lower bound on the cost that is short enough to be read. It is a sum of parts that charge nothing twice. In a rotation,
 * worker 0 stands for all the lines.
 *
 * @param asks with {@code shares}, a count: the requests ask for more points than the workers can score. Both may be empty.
 * @param shares one for each worker
 */
public record UnavoidableCost(List<Ask> asks, List<Share> shares, List<Own> own, List<Clash> clashes) {
    /**
     * One day of a request. A worker whom it counts scores {@code weight}, and each by which it is missed costs at least the
     * weight's size, or is not allowed.
     *
     * @param weight positive on a minimum, and negative on a maximum
     * @param asked that minimum or maximum
     */
    public record Ask(Requests row, int day, long weight, int asked, SourceRef rule) {}

    /**
     * The most that a worker scores under some of its rules.
     *
     * @param lessCosts whether what its preferred rules charge is taken off its points
     */
    public record Share(int worker, long best, boolean lessCosts, List<SourceRef> rules) {}

    /** The least that some of a worker's rules charge, whatever the others do. Its share, if any, takes nothing off. */
    public record Own(int worker, long cost, List<SourceRef> rules) {}

    /** The least that the requests for one kind on one day charge, whatever the number of workers on it. No ask is on them. */
    public record Clash(Requests row, int day, long cost, List<SourceRef> rules) {}

    public UnavoidableCost {
        asks = List.copyOf(asks);
        shares = List.copyOf(shares);
        own = List.copyOf(own);
        clashes = List.copyOf(clashes);
    }

    public long need() {
        return asks.stream().mapToLong(ask -> ask.weight() * ask.asked()).sum();
    }

    public long capacity() {
        return shares.stream().mapToLong(Share::best).sum();
    }

    /** No schedule costs less. */
    public long value() {
        return need()
                - capacity()
                + own.stream().mapToLong(Own::cost).sum()
                + clashes.stream().mapToLong(Clash::cost).sum();
    }
}
