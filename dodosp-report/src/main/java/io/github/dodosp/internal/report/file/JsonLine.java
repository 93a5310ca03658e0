package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import com.grack.nanojson.JsonWriter;
import com.grack.nanojson.JsonWriterException;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One JSON object on a line of its own, and the parts that several kinds of object have. Days count from 1. */
final class JsonLine {

    static final int FORMAT = 1;

    final JsonAppendableWriter json;
    private final String folder;

    private JsonLine(JsonAppendableWriter json, String folder) {
        this.json = json;
        this.folder = folder;
    }

    /** Writes {@code format} and {@code file}, then the fields. {@code folder} is taken off the front of every path. */
    static void write(String file, String folder, Consumer<JsonLine> fields, Appendable out) throws IOException {
        try {
            JsonLine line = new JsonLine(JsonWriter.on(out), folder);
            line.json.object().value("format", FORMAT).value("file", line.path(file));
            fields.accept(line);
            line.json.end().done();
        } catch (JsonWriterException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
        out.append('\n');
    }

    void diagnostics(List<Diagnostic> diagnostics) {
        json.array("diagnostics");
        for (Diagnostic diagnostic : diagnostics) {
            json.object().value("severity", diagnostic.severity().word());
            place(diagnostic.file(), diagnostic.line(), diagnostic.column());
            json.value("message", diagnostic.message()).end();
        }
        json.end();
    }

    void violations(List<ViolationMessage> breaches) {
        json.array("violations");
        for (ViolationMessage breach : breaches) {
            json.object();
            breach(breach);
            json.end();
        }
        json.end();
    }

    void costs(@Nullable Costs costs) {
        if (costs == null) {
            return;
        }
        json.value("cost", costs.total()).array("costs");
        for (Costs.Item item : costs.items()) {
            json.object().value("cost", item.cost());
            breach(item.breach());
            json.end();
        }
        json.end();
    }

    private void breach(ViolationMessage breach) {
        if (breach.worker() != null) {
            json.value("worker", breach.worker());
        }
        json.value("firstDay", breach.firstDay() + 1)
                .value("lastDay", breach.lastDay() + 1)
                .value("message", breach.message())
                .object("rule");
        rule(breach.source());
        json.end();
    }

    /** The fields of a rule, in an object that is open. */
    void rule(SourceRef rule) {
        place(rule.file(), rule.line(), rule.column());
        json.value("text", rule.text());
    }

    private void place(String file, int line, int column) {
        json.value("file", path(file)).value("line", line).value("column", column);
    }

    String path(String file) {
        return file.startsWith(folder) ? file.substring(folder.length()) : file;
    }
}
