package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import io.github.dodosp.internal.source.TableSummary;
import java.util.List;

/** What was read from a spec's tables, in a JSON result. */
final class JsonTables {
    private JsonTables() {}

    static void write(List<TableSummary> tables, JsonLine line) {
        line.json.array("tables");
        for (TableSummary table : tables) {
            line.json.object().value("file", line.path(table.file())).object("rule");
            line.rule(table.statement());
            line.json.end().value("across", table.across()).value("dates", table.dates());
            columns(table.columns(), line.json);
            taken(table.taken(), line.json);
            line.json.array("skipped");
            for (TableSummary.Skipped skipped : table.skipped()) {
                line.json
                        .object()
                        .value("reason", skipped.reason())
                        .array("lines", skipped.lines())
                        .end();
            }
            line.json.end().end();
        }
        line.json.end();
    }

    private static void columns(List<TableSummary.Column> columns, JsonAppendableWriter json) {
        json.array("columns");
        for (TableSummary.Column column : columns) {
            json.object()
                    .value("number", column.number())
                    .value("heading", column.heading())
                    .value("use", column.use().isEmpty() ? null : column.use())
                    .end();
        }
        json.end();
    }

    private static void taken(List<TableSummary.Taken> rows, JsonAppendableWriter json) {
        json.array("taken");
        for (TableSummary.Taken row : rows) {
            json.object().value("line", row.line()).value("days", row.days());
            if (row.request() != null) {
                json.value("request", row.request());
            } else if (row.worker() != null) {
                json.value("worker", row.worker());
            }
            json.end();
        }
        json.end();
    }
}
