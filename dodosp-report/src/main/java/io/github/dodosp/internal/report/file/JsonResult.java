package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Nearest;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.time.Duration;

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
        line.json.value("status", result.status().word());
        if (result.answer() instanceof Result.Solved solved) {
            solved(solved, options, line);
        } else if (result.answer() instanceof Result.Violated violated) {
            roster(violated.roster(), violated.complexity(), violated.elapsed(), options, line.json);
            line.json.value("cutShort", false).value("method", Method.COMMITTED.word());
            line.violations(violated.breaches());
            line.costs(violated.costs());
        }
        if (!result.tables().isEmpty()) {
            JsonTables.write(result.tables(), line);
        }
        line.diagnostics(result.diagnostics());
    }

    private static void solved(Result.Solved solved, Options options, JsonLine line) {
        Roster roster = solved.roster();
        JsonAppendableWriter json = line.json;
        roster(roster, solved.outcome().complexity(), solved.elapsed(), options, json);
        json.value("cutShort", solved.outcome().cutShort());
        if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            json.value("method", infeasible.method().word());
            new JsonProof(line).infeasible(solved, infeasible.certificate());
            Nearest nearest = solved.nearest();
            if (nearest != null) {
                json.object("nearest");
                JsonSchedule.listed(roster, nearest.schedule(), json);
                line.violations(nearest.breaches());
                json.end();
            }
        } else if (solved.verdict() instanceof Verdict.Feasible feasible) {
            json.value("method", feasible.method().word());
            if (options.schedule() && solved.isPastCellLimit()) {
                JsonSchedule.compact(roster, feasible.schedule(), json);
            } else if (options.schedule()) {
                JsonSchedule.listed(roster, feasible.schedule(), json);
            }
            CommittedScheduleStatus commitment = solved.commitment();
            if (commitment != null
                    && commitment.action() != CommittedScheduleStatus.Action.HELD
                    && commitment.action() != CommittedScheduleStatus.Action.GIVEN) {
                json.value("changes", commitment.changes(roster, feasible.schedule()));
            }
            if (solved.polished() && !roster.wishes().isEmpty()) {
                wishes(solved, line);
            }
            line.costs(solved.costs());
            LowerBound bound = solved.outcome().lowerBound();
            if (bound != null && solved.costs() != null && options.schedule()) {
                new JsonLowerBound(roster, json).write(bound, solved.costs().total());
            }
        }
        Size size = solved.outcome().size();
        // Of "workers minimal" only the fewest is sought, so its size is whole only where no number works.
        if (size != null && (solved.sizing() || solved.verdict() instanceof Verdict.Infeasible)) {
            new JsonProof(line).size(size);
        }
    }

    private static void roster(
            Roster roster, Complexity complexity, Duration elapsed, Options options, JsonAppendableWriter json) {
        json.value("roster", roster.title())
                .value("days", roster.days())
                .value("workers", roster.workers())
                .value("complexity", complexity.word());
        if (options.timings()) {
            json.value("millis", VerdictText.millis(elapsed));
        }
    }

    private static void wishes(Result.Solved solved, JsonLine line) {
        line.json.array("deniedWishes");
        for (Wish wish : solved.deniedWishes()) {
            line.json
                    .object()
                    .value("worker", solved.roster().staff().name(wish.worker()))
                    .value("on", wish.on());
            if (wish.isAboutShift()) {
                line.json.value("shift", wish.assignment().kind().name());
            }
            line.json
                    .array("days", wish.days().stream().mapToObj(day -> day + 1).toList())
                    .object("rule");
            line.rule(wish.source());
            line.json.end().end();
        }
        line.json.end();
    }
}
