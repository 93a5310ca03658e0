package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Chooses a table's rows by the spec's {@code where} and by their status, and warns of those whose status is in doubt. */
public final class RowFilter {
    private static final int MOST_REMEMBERED = 10_000;
    private static final int MOST_SUGGESTED = 200;
    private static final Pattern AT_WORK = Pattern.compile(
            "wfh|work(ing)? (from home|remotely|elsewhere)|remote( work(ing)?)?|home ?office|overtime|on[- ]call|teletravail");

    private static final Pattern AT_WORK_ANYWHERE =
            Pattern.compile("\\b(" + AT_WORK.pattern() + "|birthday|anniversary)\\b");
    private static final Pattern REPEATED =
            Pattern.compile("(?i)\\b(every|weekly|recurring|(mon|tues|wednes|thurs|fri|satur|sun)days)\\b");
    private static final Pattern LONGER = Pattern.compile(
            REPEATED.pattern() + "|\\b(until|till|through)\\b.*\\d|\\b([2-9]|\\d\\d) ?days\\b|\\d ?weeks?\\b");

    private static final Pattern PENDING =
            Pattern.compile("\\b(pending|awaiting|not (yet )?approved|unapproved|tbc)\\b");
    private static final Pattern ASKED = Pattern.compile("\\b(requested|submitted)\\b");

    private record Condition(int column, TableOptions.Filter written, Set<String> values) {}

    private final TableLayout layout;
    private final TableInput input;
    private final boolean leave;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Integer> statuses = new ArrayList<>();
    private final List<Integer> cancellations = new ArrayList<>();
    private final List<Integer> remarks = new ArrayList<>();
    private final List<Integer> corrections = new ArrayList<>();
    private final Map<String, Approval> approvals = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private final Set<String> judged = new HashSet<>();

    /** The columns for workers, days and requests must be in the log by now. */
    public RowFilter(TableLayout layout, NamedColumns named, TableInput input, boolean leave) {
        this.layout = layout;
        this.input = input;
        this.leave = leave;
        for (int column : named.others()) {
            if (!input.log().isUsed(column) && !layout.profile(column).isEmpty()) {
                classify(column);
            }
        }
        for (TableOptions.Filter filter : input.options().filters()) {
            Set<String> values = new HashSet<>();
            filter.values().forEach(value -> values.add(Spelling.key(value.text())));
            conditions.add(new Condition(named.column(filter.heading()), filter, values));
            input.log().use(named.column(filter.heading()), "where");
        }
    }

    private void classify(int column) {
        Heading heading = layout.heading(column);
        if (heading.has(HeadingWord.EMPLOYMENT)
                || (heading.says("employee", "staff", "user") && heading.has(HeadingWord.STATUS))) {
            return;
        }
        if (heading.has(HeadingWord.CANCELLED) && heading.isOnly(HeadingWord.CANCELLED, HeadingWord.DAY)) {
            cancellations.add(column);
            input.log().use(column, "status");
        } else if (isStatus(column)) {
            statuses.add(column);
            input.log().use(column, "status");
        } else if (leave
                && heading.says("units", "amount", "quantity", "hours", "days", "duration")
                && !heading.says("balance", "left", "remaining")
                && layout.body().stream().anyMatch(row -> isNegative(row.text(column)))) {
            corrections.add(column);
        } else if (leave && layout.profile(column).isText() && !heading.has(HeadingWord.THIRD_PARTY)) {
            remarks.add(column);
        }
    }

    /** "Status" always heads one. "Approved" may head names or dates, and "State" places, so their cells must show it. */
    private boolean isStatus(int column) {
        Heading heading = layout.heading(column);
        boolean ofCover = heading.has(HeadingWord.THIRD_PARTY)
                && !heading.says("by", "manager", "supervisor", "approver", "lead");
        if (ofCover
                || layout.profile(column).isDates()
                || heading.has(HeadingWord.DESCRIPTION, HeadingWord.IDENTIFIER, HeadingWord.DAY)) {
            return false;
        }
        if (heading.has(HeadingWord.STATUS) && !heading.says("state", "approval")) {
            return true;
        }
        Predicate<DataRow> known = row -> approval(row.text(column)) != Approval.UNKNOWN;
        if (heading.has(HeadingWord.STATUS)
                || heading.says("approved", "authorised", "authorized", "confirmed", "genehmigt")) {
            return layout.body().stream().anyMatch(known);
        }
        return layout.body().stream().allMatch(known)
                && layout.body().stream().anyMatch(row -> Approval.hasRefusingWord(row.text(column)));
    }

    private static boolean isNegative(String cell) {
        return cell.startsWith("-") && cell.matches("-[\\d.,:]+");
    }

    private Approval approval(String cell) {
        Approval known = approvals.get(cell);
        if (known == null) {
            known = Approval.of(cell);
            if (approvals.size() < MOST_REMEMBERED) {
                approvals.put(cell, known);
            }
        }
        return known;
    }

    /** The rows that count. The others are noted in the log. */
    public List<DataRow> keep(List<DataRow> rows) {
        conditions.forEach(condition -> warnOfAbsentValues(condition, rows));
        List<DataRow> kept = new ArrayList<>();
        for (DataRow row : rows) {
            String reason = objection(row);
            if (reason == null) {
                kept.add(row);
            } else {
                input.log().skip(row, reason);
            }
        }
        return kept;
    }

    private @Nullable String objection(DataRow row) {
        for (Condition condition : conditions) {
            if (condition.values().contains(Spelling.key(row.text(condition.column())))
                    == condition.written().negated()) {
                return "left out by `where` on " + layout.name(condition.column());
            }
        }
        for (int column : statuses) {
            if (!isChosen(column)
                    && approval(row.text(column)) == Approval.REFUSED
                    && (leave || Approval.hasRefusingWord(row.text(column)))) {
                return layout.name(column) + " is " + Problems.quote(row.text(column));
            }
        }
        for (int column : cancellations) {
            if (!isChosen(column) && (Approval.isYes(row.text(column)) || WrittenDate.of(row.text(column)) != null)) {
                return "marked under " + layout.name(column);
            }
        }
        return null;
    }

    /** Whether the spec lists the values that count in this column. */
    private boolean isChosen(int column) {
        for (Condition condition : conditions) {
            if (condition.column() == column && !condition.written().negated()) {
                return true;
            }
        }
        return false;
    }

    /** Warns, once for each value, if a row that counts for the roster says that it may not. */
    public void warnIfInDoubt(DataRow row, boolean oneDay) {
        for (int column : statuses) {
            Approval approval = approval(row.text(column));
            if (leave && !isChosen(column) && approval != Approval.GRANTED) {
                warn(row, column, approval == Approval.UNKNOWN ? ", which is not a known status" : "");
            }
        }
        for (int column : corrections) {
            if (isNegative(row.text(column)) && !isChosen(column)) {
                warn(row, column, ", which can take back an earlier row");
            }
        }
        for (int column : remarks) {
            String cell = row.text(column);
            boolean described = layout.heading(column).has(HeadingWord.DESCRIPTION);
            if (!cell.isEmpty()
                    && cell.length() < 80
                    && !isChosen(column)
                    && judged.add(column + (oneDay ? "+" : "-") + shape(cell))) {
                Approval approval = approval(cell);
                if ((approval == Approval.REFUSED && Approval.hasRefusingWord(cell))
                        || (approval != Approval.GRANTED && isPlainlyPending(cell, described))
                        || AT_WORK.matcher(Spelling.bare(cell)).matches()) {
                    warn(row, column, "");
                } else if ((oneDay ? LONGER : REPEATED).matcher(cell).find() && warned.add("days " + column)) {
                    input.problems()
                            .warning(
                                    Code.TABLE,
                                    row.cell(column).span(),
                                    row.cell(column).quoted()
                                            + " may change the days of this leave, and is not read; give the days"
                                            + " by their dates, or "
                                            + TableInput.write("ignore " + layout.reference(column)));
                }
            }
        }
    }

    /** The words by which a text says that something is not leave, or not yet; or null if it has none. */
    public static @Nullable String doubtIn(String text) {
        String bare = Spelling.bare(text);
        for (Pattern words : List.of(PENDING, AT_WORK_ANYWHERE)) {
            Matcher found = words.matcher(bare);
            if (found.find()) {
                return found.group();
            }
        }
        return Spelling.words(bare).stream()
                .filter(Approval::hasRefusingWord)
                .findFirst()
                .orElse(null);
    }

    /** Remarks that differ only in a closing number, such as a ticket's, say the same about the leave. */
    private static String shape(String remark) {
        int end = remark.length();
        while (end > 0 && Character.isDigit(remark.charAt(end - 1))) {
            end--;
        }
        return remark.substring(0, Math.min(remark.length(), end + 2));
    }

    /** In a column that is not headed as a status, "no" and "planned" can mean anything. */
    private static boolean isPlainlyPending(String cell, boolean described) {
        String text = Spelling.bare(cell);
        return PENDING.matcher(text).find()
                || (!described && ASKED.matcher(text).find());
    }

    private void warn(DataRow row, int column, String doubt) {
        String cell = row.text(column);
        if (warned.add(column + " " + Spelling.key(cell))) {
            String reference = layout.reference(column);
            input.problems()
                    .warning(
                            Code.TABLE,
                            row.cell(column).span(),
                            "rows are taken as leave though " + layout.name(column) + " is "
                                    + (cell.isEmpty() ? "empty" : Problems.quote(cell) + doubt)
                                    + "; to leave them out, "
                                    + TableInput.write("where " + reference + " is not "
                                            + TableInput.inQuotes(cell.replace('\n', ' ')))
                                    + ", or list the values that count with `where " + reference + " is`");
        }
    }

    /** A misspelt value would leave out, or let in, every row. */
    private void warnOfAbsentValues(Condition condition, List<DataRow> rows) {
        Map<String, String> present = new LinkedHashMap<>();
        rows.forEach(
                row -> present.putIfAbsent(Spelling.key(row.text(condition.column())), row.text(condition.column())));
        boolean none = !condition.written().negated() && Collections.disjoint(present.keySet(), condition.values());
        List<String> others = present.entrySet().stream()
                .filter(entry -> !condition.values().contains(entry.getKey()))
                .limit(MOST_SUGGESTED)
                .map(Map.Entry::getValue)
                .toList();
        for (Name value : condition.written().values()) {
            String nearest = Spelling.nearest(value.text(), others);
            if (!rows.isEmpty() && !present.containsKey(Spelling.key(value.text())) && (none || nearest != null)) {
                input.inSpec()
                        .warning(
                                Code.TABLE,
                                value.span(),
                                "no row has " + Problems.quote(value.text()) + " under "
                                        + layout.name(condition.column())
                                        + (nearest == null ? "" : "; did you mean " + Problems.quote(nearest) + "?"),
                                Problems.fix(value.span(), nearest == null ? null : Spelling.inQuotes(nearest)));
            }
        }
    }
}
