package io.github.dodosp.internal.report.stored;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What a JSON result says that no schedule costs less than. Its proof names workers and shifts, so it is read against a roster. */
public final class StoredLowerBound {
    private static final int MOST_DEPTH = 1_000;

    private final long value;
    private final boolean optimal;
    private final Fields proof;

    StoredLowerBound(Fields result) throws StoredResult.Malformed {
        value = result.number("lowerBound");
        optimal = result.isTrue("optimal");
        proof = result.inner("lowerBoundProof");
    }

    /** What a proof calls a value. */
    public static String name(Roster roster, int value) {
        return value == Line.OFF
                ? Kind.OFF.name()
                : roster.shifts().areDeclared() ? roster.shifts().of(value).name() : Kind.ON.name();
    }

    public long value() {
        return value;
    }

    /** Whether the result says that its schedule costs just that. */
    public boolean optimal() {
        return optimal;
    }

    /**
     * The proof, with workers and shifts by number.
     *
     * @throws IllegalArgumentException if it names a worker or shift that the roster lacks
     */
    public LowerBound read(Roster roster) throws StoredResult.Malformed {
        List<LowerBound.Tally> tallies = new ArrayList<>();
        for (Fields tally : proof.objects("tallies")) {
            List<Integer> workers = tally.has("workers")
                    ? tally.texts("workers").stream()
                            .map(name -> worker(roster, name))
                            .sorted()
                            .toList()
                    : IntStream.range(0, roster.workers()).boxed().toList();
            tallies.add(new LowerBound.Tally(
                    values(roster, tally),
                    workers,
                    tally.has("less") ? worker(roster, tally.text("less")) : LowerBound.Tally.NOBODY));
        }
        return new LowerBound(value, proof.number("scale"), tallies, node(roster, proof, 0));
    }

    private static int worker(Roster roster, String name) {
        int worker = roster.staff().indexOf(name);
        if (worker < 0) {
            throw new IllegalArgumentException("the spec has no worker " + UserText.clipped(name, 40));
        }
        return worker;
    }

    private static long values(Roster roster, Fields owner) throws StoredResult.Malformed {
        long values = 0;
        for (String name : owner.texts("kinds")) {
            values |= 1L
                    << IntStream.range(0, roster.shifts().values())
                            .filter(value -> name(roster, value).equals(name))
                            .findFirst()
                            .orElseThrow(() -> new IllegalArgumentException(
                                    "the spec has no shift " + UserText.clipped(name, 40)));
        }
        return values;
    }

    private static LowerBound.Node node(Roster roster, Fields node, int depth) throws StoredResult.Malformed {
        if (depth > MOST_DEPTH) {
            throw new StoredResult.Malformed("\"lowerBoundProof\" is nested too deeply");
        }
        if (!node.has("split")) {
            LongStream.Builder prices = LongStream.builder();
            for (Object row : node.list("prices")) {
                if (!(row instanceof List<?> days) || days.size() != roster.days()) {
                    throw new StoredResult.Malformed("\"prices\" is not a list of lists with a price for each day");
                }
                for (Object price : days) {
                    prices.add(Fields.whole(price, "prices"));
                }
            }
            return new LowerBound.Node(prices.build().toArray(), null);
        }
        Fields split = node.inner("split");
        LowerBound.Question question = split.has("worker")
                ? new LowerBound.HasValue(
                        worker(roster, split.text("worker")), split.integer("day") - 1, values(roster, split))
                : new LowerBound.AtMost(split.integer("tally") - 1, split.integer("day") - 1, split.integer("atMost"));
        return new LowerBound.Node(
                new long[0],
                new LowerBound.Split(
                        question,
                        node(roster, node.inner("yes"), depth + 1),
                        node(roster, node.inner("no"), depth + 1)));
    }
}
