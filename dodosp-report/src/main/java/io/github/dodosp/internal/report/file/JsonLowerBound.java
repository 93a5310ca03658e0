package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.report.stored.StoredLowerBound;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes a lower bound on the cost, with its proof. Workers and shifts go by name, and days count from 1. */
final class JsonLowerBound {
    private final Roster roster;
    private final JsonAppendableWriter json;

    JsonLowerBound(Roster roster, JsonAppendableWriter json) {
        this.roster = roster;
        this.json = json;
    }

    void write(LowerBound bound, long cost) {
        json.value("lowerBound", bound.value()).value("optimal", bound.value() == cost);
        json.object("lowerBoundProof").value("scale", bound.scale()).array("tallies");
        for (LowerBound.Tally tally : bound.tallies()) {
            json.object();
            kinds(tally.values());
            if (tally.workers().size() < roster.workers()) {
                json.array(
                        "workers",
                        tally.workers().stream().map(roster.staff()::name).toList());
            }
            if (tally.less() != LowerBound.Tally.NOBODY) {
                json.value("less", roster.staff().name(tally.less()));
            }
            json.end();
        }
        json.end();
        node(bound.root());
        json.end();
    }

    private void kinds(long values) {
        json.array(
                "kinds",
                IntStream.range(0, roster.shifts().values())
                        .filter(value -> Kind.has(values, value))
                        .mapToObj(value -> StoredLowerBound.name(roster, value))
                        .toList());
    }

    private void node(LowerBound.Node node) {
        LowerBound.Split split = node.split();
        if (split == null) {
            long[] prices = node.prices();
            json.array("prices");
            for (int first = 0; first < prices.length; first += roster.days()) {
                json.array(Arrays.stream(prices, first, first + roster.days())
                        .boxed()
                        .toList());
            }
            json.end();
            return;
        }
        json.object("split");
        if (split.question() instanceof LowerBound.HasValue has) {
            json.value("worker", roster.staff().name(has.worker())).value("day", has.day() + 1);
            kinds(has.values());
        } else if (split.question() instanceof LowerBound.AtMost atMost) {
            json.value("tally", atMost.tally() + 1)
                    .value("day", atMost.day() + 1)
                    .value("atMost", atMost.most());
        }
        json.end().object("yes");
        node(split.yes());
        json.end().object("no");
        node(split.no());
        json.end();
    }
}
