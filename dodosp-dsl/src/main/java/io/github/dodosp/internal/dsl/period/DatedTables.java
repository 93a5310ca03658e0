package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the tables of a spec from being read as other days in the next period. */
final class DatedTables {
    private static final Pattern ORDER = Pattern.compile("dates, (\\w+ first)");
    private static final Set<String> BY_NUMBER = Set.of("the roster's day numbers", "days of the month");

    private DatedTables() {}

    /** Returns the statements that it has taken out. */
    static List<Statement> move(Reading reading, Rewriter rewriter, Remarks remarks) {
        Map<SourceRef, String> howRead = new HashMap<>();
        reading.tableSummaries().forEach(table -> howRead.put(table.statement(), table.dates()));
        List<Statement> dropped = new ArrayList<>();
        for (Statement statement : rewriter.document.statements()) {
            String how = howRead.getOrDefault(statement.excerpt().rule(rewriter.document.file()), "");
            if (BY_NUMBER.contains(how) && statement instanceof Statement.RequestsFrom table) {
                remarks.note(
                        statement.excerpt(),
                        Problems.quote(table.file().text()) + " has " + how + ", so its requests hold again");
            } else if (BY_NUMBER.contains(how)) {
                rewriter.remove(statement.excerpt(), List.of());
                remarks.leftOut(
                        statement.excerpt(),
                        "it has " + how + " and no dates",
                        statement.excerpt().text());
                dropped.add(statement);
            } else if (statement instanceof Statement.LeaveFrom table) {
                fixOrder(table.file(), table.options(), how, rewriter, remarks);
            } else if (statement instanceof Statement.RequestsFrom table) {
                fixOrder(table.file(), table.options(), how, rewriter, remarks);
            } else if (statement instanceof Statement.DatesFrom table) {
                fixOrder(table.file(), table.options(), how, rewriter, remarks);
            }
        }
        return dropped;
    }

    /** A date such as 03/04 was read in the order that fits this period, and the other may fit the next. */
    private static void fixOrder(Name file, TableOptions options, String how, Rewriter rewriter, Remarks remarks) {
        Matcher order = ORDER.matcher(how);
        if (order.matches() && options.dates() == null) {
            rewriter.addOption(file, "dates " + order.group(1));
            remarks.note(Problems.quote(file.text()) + " gets `dates " + order.group(1)
                    + "`, which is how it was read in this period");
        }
    }
}
