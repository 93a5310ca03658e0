package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;

/** A result as one line of JSON. */
public final class JsonResult {

    /**
     * What goes into the object.
     *
     * @param folder taken off the front of every path
     */
    public record Options(boolean schedule, boolean timings, String folder) {}

    private JsonResult() {}

    public static void write(Result result, Options options, Appendable out) throws IOException {
        JsonLine.write(result.file(), options.folder(), line -> fields(result, options, line), out);
    }

    private static void fields(Result result, Options options, JsonLine line) {
        line.json.value("status", JsonLine.word(result.status()));
        if (result.answer() instanceof Result.Solved solved) {
            solved(solved, options, line);
        }
        line.diagnostics(result.diagnostics());
    }

    private static void solved(Result.Solved solved, Options options, JsonLine line) {
        Roster roster = solved.roster();
        JsonAppendableWriter json = line.json;
        json.value("roster", roster.title())
                .value("days", roster.days())
                .value("workers", roster.workers())
                .value("complexity", JsonLine.word(solved.outcome().complexity()))
                .value("cutShort", solved.outcome().cutShort());
        if (options.timings()) {
            json.value("millis", VerdictText.millis(solved));
        }
        if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            json.value("method", JsonLine.word(infeasible.method()));
            new JsonProof(line).infeasible(solved, infeasible.certificate());
        } else if (solved.verdict() instanceof Verdict.Feasible feasible) {
            json.value("method", JsonLine.word(feasible.method()));
            if (options.schedule() && solved.isPastCellLimit()) {
                JsonSchedule.compact(roster, feasible.schedule(), json);
            } else if (options.schedule()) {
                JsonSchedule.listed(roster, feasible.schedule(), json);
            }
        }
        Size size = solved.outcome().size();
        // Of "workers minimal" only the fewest is sought, so its size is whole only where no number works.
        if (size != null && (solved.sizing() || solved.verdict() instanceof Verdict.Infeasible)) {
            new JsonProof(line).size(size);
        }
    }
}
