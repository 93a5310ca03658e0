package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.ical.CalendarFile;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.table.TableFiles;
import io.github.dodosp.internal.dsl.table.dates.DateTable;
import io.github.dodosp.internal.dsl.table.events.EventList;
import io.github.dodosp.internal.dsl.table.events.LeaveEvents;
import io.github.dodosp.internal.dsl.table.events.RequestEvents;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLog;
import io.github.dodosp.internal.dsl.table.leave.LeaveTable;
import io.github.dodosp.internal.dsl.table.leave.Spell;
import io.github.dodosp.internal.dsl.table.requests.RequestTable;
import io.github.dodosp.internal.dsl.table.requests.ShiftColumns;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.TableSummary;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the tables and calendars that a spec names into its requests, leave and named days, and keeps them for repairs. */
public final class Tables {

    /** Each may be as large as a spec, and all are kept. */
    private static final int MOST = 100;

    /** What a table gives for one kind of day, and for a group or all. */
    public record RequestsRead(
            RequestTable table, Kind kind, @Nullable Name group) {}

    private final TableFiles sheets;
    private final List<RequestsRead> requests = new ArrayList<>();
    private final List<LeaveTable> leave = new ArrayList<>();
    private final List<TableSummary> summaries = new ArrayList<>();
    private int named;
    private @Nullable ZoneId zone;
    private @Nullable Calendar kept;

    public Tables(TableFiles sheets) {
        this.sheets = sheets;
    }

    public TableFiles sheets() {
        return sheets;
    }

    /** Sets the zone of the spec, in which the events of calendars are dated. */
    void useZone(@Nullable ZoneId stated) {
        zone = stated;
    }

    void keep(@Nullable Calendar whole) {
        kept = whole;
    }

    /** The days of a spec that has a roster, with the names that it and its tables give them. */
    public Calendar calendar() {
        return Objects.requireNonNull(kept);
    }

    public List<RequestsRead> requests() {
        return List.copyOf(requests);
    }

    public List<LeaveTable> leave() {
        return List.copyOf(leave);
    }

    /** What was read from each table, in the order of the spec. */
    public List<TableSummary> summaries() {
        return summaries.stream()
                .sorted(Comparator.comparing(TableSummary::statement))
                .toList();
    }

    /**
     * The table's requests by kind and day; none if it is at fault.
     *
     * @param stated the kind that the statement names, or {@code on} if it names none
     * @param shifts the kinds that the table itself may name
     */
    Map<Kind, SortedMap<Integer, Bound>> read(
            Statement.RequestsFrom statement, Kind stated, List<Kind> shifts, Calendar calendar, Problems problems) {
        if (sheets.isCalendar(statement.file())) {
            return readEvents(statement, stated, shifts, calendar, problems);
        }
        Map<Kind, SortedMap<Integer, Bound>> byKind = new LinkedHashMap<>();
        TableFile sheet = open(statement.file(), statement.options(), problems);
        if (sheet == null) {
            return byKind;
        }
        Function<TableOptions, TableInput> inputs = options ->
                new TableInput(statement.file(), options, sheet, calendar.horizon(), problems, new TableLog());
        TableInput whole = inputs.apply(statement.options());
        Map<Kind, TableOptions> parts = ShiftColumns.find(whole, shifts, statement.kind() != null);
        if (parts != null
                && !parts.isEmpty()
                && statement.kind() != null
                && parts.keySet().retainAll(Set.of(stated))
                && parts.isEmpty()) {
            whole.refuse("has requests for other shifts, and none for " + Problems.quote(stated.name())
                    + "; if a column has them, " + TableInput.write("column \"HEADING\""));
        } else if (parts != null) {
            (parts.isEmpty() ? Map.of(stated, statement.options()) : parts).forEach((kind, options) -> {
                TableInput input = inputs.apply(options);
                RequestTable table = sheet.problems().errors() == 0 ? RequestTable.read(input) : null;
                summarise(input, statement);
                if (table != null) {
                    requests.add(new RequestsRead(table, kind, statement.group()));
                    byKind.put(kind, table.byDay());
                    warnOfLackingDays(
                            statement,
                            parts.isEmpty() ? "" : " on " + Problems.quote(kind.name()),
                            table,
                            calendar,
                            problems);
                }
            });
        }
        problems.include(sheet.problems());
        return byKind;
    }

    private static void warnOfLackingDays(
            Statement.RequestsFrom statement, String kind, RequestTable table, Calendar calendar, Problems problems) {
        BitSet lacking = new BitSet();
        lacking.set(0, calendar.length());
        table.byDay().keySet().forEach(lacking::clear);
        if (!lacking.isEmpty()) {
            problems.warning(
                    Code.TABLE,
                    statement.file().span(),
                    Problems.quote(statement.file().text()) + " has no request" + kind + " for "
                            + (table.byDay().isEmpty()
                                    ? "any day of the roster, which covers " + calendar.extent()
                                    : lacking.cardinality() + " of the " + calendar.length() + " days: "
                                            + calendar.list(lacking)));
        }
    }

    void read(
            Statement.LeaveFrom statement,
            @Nullable Calendar calendar,
            @Nullable WorkerIndex workerIndex,
            StaffBuilder staff,
            Problems problems) {
        if (sheets.isCalendar(statement.file())) {
            if (calendar != null && workerIndex != null) {
                readEvents(statement, calendar, workerIndex, staff, problems);
            }
            return;
        }
        TableFile sheet = open(statement.file(), statement.options(), problems);
        if (sheet == null || calendar == null || workerIndex == null) {
            return;
        }
        int errors = problems.errors();
        TableInput input = new TableInput(
                statement.file(), statement.options(), sheet, calendar.horizon(), problems, new TableLog());
        LeaveTable table = LeaveTable.read(input, workerIndex.inTables());
        problems.include(sheet.problems());
        summarise(input, statement);
        if (table != null) {
            leave.add(table);
            table.spells()
                    .forEach(spell ->
                            staff.rulesOf(spell.worker()).addLeave(spell.first(), spell.last(), spell.source()));
        }
        // A header alone is a table that nobody has added to yet.
        boolean idle = table == null
                ? sheet.table().rows().stream().allMatch(row -> row.filled(2) < 2)
                : table.spells().isEmpty();
        if (idle && problems.errors() == errors) {
            warnOfNothing(statement.file(), "leave", calendar, problems);
        }
    }

    private static void warnOfNothing(Name file, String what, Calendar calendar, Problems problems) {
        problems.warning(
                Code.NO_EFFECT,
                file.span(),
                "this line has no effect: " + Problems.quote(file.text()) + " has no " + what
                        + " within the roster, which covers " + calendar.extent());
    }

    private void readEvents(
            Statement.LeaveFrom statement,
            Calendar calendar,
            WorkerIndex workers,
            StaffBuilder staff,
            Problems problems) {
        int errors = problems.errors();
        Name owner = statement.options().owner();
        int worker = owner == null ? -1 : workers.find(owner);
        if (owner != null && worker < 0) {
            return;
        }
        List<Spell> spells = readEvents(
                        statement,
                        statement.file(),
                        statement.options(),
                        calendar.horizon(),
                        problems,
                        events -> LeaveEvents.read(events, workers.inTables(), worker))
                .orElse(List.of());
        spells.forEach(spell -> staff.rulesOf(spell.worker()).addLeave(spell.first(), spell.last(), spell.source()));
        if (spells.isEmpty() && problems.errors() == errors) {
            warnOfNothing(statement.file(), "leave", calendar, problems);
        }
    }

    private Map<Kind, SortedMap<Integer, Bound>> readEvents(
            Statement.RequestsFrom statement, Kind stated, List<Kind> shifts, Calendar calendar, Problems problems) {
        int errors = problems.errors();
        Map<Kind, SortedMap<Integer, Bound>> byKind = readEvents(
                        statement,
                        statement.file(),
                        statement.options(),
                        calendar.horizon(),
                        problems,
                        events -> RequestEvents.read(events, statement.kind() == null ? null : stated, shifts))
                .orElse(Map.of());
        if (byKind.isEmpty() && problems.errors() == errors) {
            warnOfNothing(statement.file(), "request", calendar, problems);
        }
        return byKind;
    }

    /** Empty after reporting that the calendar cannot be read. */
    private <T> Optional<T> readEvents(
            Statement statement,
            Name name,
            TableOptions options,
            Horizon horizon,
            Problems problems,
            Function<EventList, T> reader) {
        CalendarFile file = hasRoom(name, problems) ? sheets.openCalendar(name, problems) : null;
        if (file == null) {
            return Optional.empty();
        }
        Optional<EventList> events = Optional.ofNullable(EventList.of(name, file, options, horizon, zone, problems));
        Optional<T> read = events.map(reader);
        String use = statement instanceof Statement.RequestsFrom
                ? "request"
                : statement instanceof Statement.LeaveFrom && options.owner() == null ? "worker" : "";
        events.ifPresent(list -> summaries.add(list.summary(statement.excerpt().rule(problems.file()), use)));
        problems.include(file.problems());
        return read;
    }

    /** The days of the roster that a table or a calendar names; none if it is at fault. */
    BitSet read(Statement.DatesFrom statement, Horizon horizon, Problems problems) {
        if (sheets.isCalendar(statement.file())) {
            return readEvents(
                            statement,
                            statement.file(),
                            statement.options(),
                            horizon,
                            problems,
                            events -> events.days(statement.file(), problems))
                    .orElseGet(BitSet::new);
        }
        TableFile sheet = open(statement.file(), statement.options(), problems);
        if (sheet == null) {
            return new BitSet();
        }
        TableInput input =
                new TableInput(statement.file(), statement.options(), sheet, horizon, problems, new TableLog());
        BitSet days = DateTable.read(input);
        problems.include(sheet.problems());
        summarise(input, statement);
        return days;
    }

    private void summarise(TableInput input, Statement statement) {
        summaries.add(input.log()
                .summary(
                        input.sheet().file(),
                        statement.excerpt().rule(input.inSpec().file())));
    }

    private @Nullable TableFile open(Name file, TableOptions options, Problems problems) {
        if (options.owner() != null) {
            problems.error(
                    Code.TABLE,
                    options.owner().span(),
                    "`for` names the worker whose leave a calendar holds; a table needs a column of workers");
            return null;
        }
        return hasRoom(file, problems) ? sheets.open(file, options.sheet(), problems) : null;
    }

    private boolean hasRoom(Name file, Problems problems) {
        if (++named == MOST + 1) {
            problems.error(Code.LIMIT, file.span(), "this is above the limit of " + MOST + " tables for one spec");
        }
        return named <= MOST;
    }
}
