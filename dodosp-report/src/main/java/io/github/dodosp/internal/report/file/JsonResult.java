package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import com.grack.nanojson.JsonWriter;
import com.grack.nanojson.JsonWriterException;
import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.util.Locale;

/** A result as one line of JSON. Days count from 1. */
public final class JsonResult {
    private static final int FORMAT = 1;

    /**
     * What goes into the object.
     *
     * @param folder taken off the front of every path
     */
    public record Options(boolean schedule, boolean timings, String folder) {}

    private final JsonAppendableWriter json;
    private final Options options;

    private JsonResult(JsonAppendableWriter json, Options options) {
        this.json = json;
        this.options = options;
    }

    public static void write(Result result, Options options, Appendable out) throws IOException {
        try {
            new JsonResult(JsonWriter.on(out), options).result(result);
        } catch (JsonWriterException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
        out.append('\n');
    }

    private void result(Result result) {
        json.object().value("format", FORMAT).value("file", path(result.file())).value("status", word(result.status()));
        if (result.answer() instanceof Result.Solved solved) {
            solved(solved);
        }
        json.array("diagnostics");
        for (Diagnostic diagnostic : result.diagnostics()) {
            json.object().value("severity", word(diagnostic.severity()));
            place(diagnostic.file(), diagnostic.line(), diagnostic.column());
            json.value("message", diagnostic.message()).end();
        }
        json.end().end().done();
    }

    private void solved(Result.Solved solved) {
        Roster roster = solved.roster();
        json.value("roster", roster.title()).value("days", roster.days()).value("workers", roster.workers());
        if (options.timings()) {
            json.value("millis", VerdictText.millis(solved));
        }
        if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            json.value("method", word(infeasible.method()));
            certificate(roster, infeasible.certificate());
        } else if (solved.verdict() instanceof Verdict.Feasible feasible) {
            json.value("method", word(feasible.method()));
            if (options.schedule() && solved.isPastCellLimit()) {
                JsonSchedule.compact(roster, feasible.schedule(), json);
            } else if (options.schedule()) {
                JsonSchedule.listed(roster, feasible.schedule(), json);
            }
        }
    }

    private void certificate(Roster roster, Certificate certificate) {
        json.object("certificate");
        if (certificate instanceof Certificate.Counting counting) {
            json.value("kind", "counting").array("weights");
            for (Certificate.Weight weight : counting.weights()) {
                json.object()
                        .value("day", weight.day() + 1)
                        .value("weight", weight.weight())
                        .end();
            }
            json.end().value("need", counting.need()).value("capacity", counting.capacity());
        } else if (certificate instanceof Certificate.Worker worker) {
            json.value("kind", "worker").value("worker", roster.staff().name(worker.worker()));
        } else {
            json.value("kind", "search").value("minimal", ((Certificate.Search) certificate).minimal());
        }
        json.array("rules");
        for (Rule rule : certificate.rules()) {
            json.object();
            place(rule.file(), rule.line(), rule.column());
            json.value("text", rule.text()).end();
        }
        json.end().end();
    }

    private void place(String file, int line, int column) {
        json.value("file", path(file)).value("line", line).value("column", column);
    }

    private String path(String file) {
        return file.startsWith(options.folder())
                ? file.substring(options.folder().length())
                : file;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
