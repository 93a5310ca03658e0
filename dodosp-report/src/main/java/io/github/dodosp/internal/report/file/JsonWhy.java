package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.why.WhyResult;
import io.github.dodosp.internal.verdict.Alternative;
import java.io.IOException;

/** The answer of {@code why} as one line of JSON. */
public final class JsonWhy {
    private JsonWhy() {}

    public static void write(WhyResult why, Appendable out) throws IOException {
        JsonLine.write(why.result().file(), "", line -> fields(why, line), out);
    }

    private static void fields(WhyResult why, JsonLine line) {
        JsonAppendableWriter json = line.json;
        json.value("status", why.result().status().word())
                .value("worker", why.roster().staff().name(why.worker()))
                .value("day", why.day() + 1)
                .value("value", why.isLeave() ? "leave" : why.name(why.value()))
                .value("committed", why.solved().commitment() != null)
                .value("cutShort", why.cutShort());
        Costs costs = why.solved().costs();
        if (costs != null) {
            json.value("cost", costs.total());
        }
        if (why.savingIfKept() > 0) {
            json.value("savingIfKept", why.savingIfKept());
        }
        json.array("alternatives");
        for (Alternative option : why.options()) {
            json.object()
                    .value("value", why.name(option.value()))
                    .value("finding", WhyResult.Finding.of(option).word());
            if (option instanceof Alternative.Possible possible) {
                possible(why, possible, line);
            } else if (option instanceof Alternative.Impossible impossible) {
                json.object("certificate");
                new JsonProof(line).certificate(impossible.roster(), impossible.certificate());
                json.end();
            }
            json.end();
        }
        json.end();
        line.diagnostics(why.result().diagnostics());
    }

    private static void possible(WhyResult why, Alternative.Possible option, JsonLine line) {
        line.json
                .value("extra", option.extra())
                .value("leastExtra", option.leastExtra())
                .array("changes");
        for (WhyResult.ChangedCell cell : why.changes(option.schedule())) {
            line.json
                    .object()
                    .value("worker", why.roster().staff().name(cell.worker()))
                    .value("day", cell.day() + 1)
                    .value("from", why.name(cell.from()))
                    .value("to", why.name(cell.to()))
                    .end();
        }
        line.json.end().object("added");
        line.costs(why.costsOnlyIn(option.schedule(), why.schedule()));
        line.json.end().object("saved");
        line.costs(why.costsOnlyIn(why.schedule(), option.schedule()));
        line.json.end();
    }
}
