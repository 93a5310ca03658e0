package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the days that {@code dates} statements name. Those with one name add up, and one may use another's name. */
final class NamedDays {

    /** Each name that uses another takes a frame of the stack. */
    private static final int MOST = 200;

    /**
     * What one name stands for.
     *
     * @param weekdays those that it has in every week, before the roster too
     */
    record Definition(String name, DaySet days, Set<DayOfWeek> weekdays) {
        static final Definition NONE = new Definition("", DaySet.EMPTY, Set.of());
    }

    private final Map<String, List<Statement>> statements = new LinkedHashMap<>();
    private final Map<String, Definition> defined = new HashMap<>();
    private final Set<String> begun = new HashSet<>();
    private final Calendar calendar;
    private final Tables tables;
    private final Problems problems;

    private NamedDays(Horizon horizon, Tables tables, Problems problems) {
        this.calendar = new Calendar(horizon, defined, problems);
        this.tables = tables;
        this.problems = problems;
    }

    /** The calendar that knows the names of a spec. */
    static Calendar calendar(List<Statement> spec, Horizon horizon, Tables tables, Problems problems) {
        NamedDays names = new NamedDays(horizon, tables, problems);
        for (Statement statement : spec) {
            if (statement instanceof Statement.Dates || statement instanceof Statement.DatesFrom) {
                names.statements
                        .computeIfAbsent(Spelling.key(name(statement).text()), first -> new ArrayList<>())
                        .add(statement);
            }
            if (names.statements.size() > MOST) {
                problems.giveUp(statement.excerpt().span(), "this is above the limit of " + MOST + " names for days");
                return names.calendar;
            }
        }
        names.statements.keySet().forEach(names::define);
        return names.calendar;
    }

    private static Name name(Statement statement) {
        return statement instanceof Statement.Dates dates ? dates.name() : ((Statement.DatesFrom) statement).name();
    }

    private void define(String key) {
        List<Statement> own = statements.get(key);
        if (own == null || !begun.add(key)) {
            return;
        }
        BitSet days = new BitSet();
        Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);
        for (Statement statement : own) {
            if (statement instanceof Statement.DatesFrom file) {
                days.or(tables.read(file, calendar.horizon(), problems));
            } else if (statement instanceof Statement.Dates dates && calendar.canPlace(dates.days())) {
                dates.days().forEach(this::defineFirst);
                days.or(calendar.days(dates.days()).toBitSet());
                weekdays.addAll(calendar.weekdays(dates.days()));
            }
        }
        defined.put(key, new Definition(name(own.get(0)).text(), DaySet.copyOf(days), weekdays));
    }

    private void defineFirst(DayItem item) {
        if (item instanceof DayItem.Named used) {
            String key = Spelling.key(used.name().text());
            if (begun.contains(key) && !defined.containsKey(key)) {
                problems.error(
                        Code.CONFLICT,
                        used.span(),
                        "the days called " + Problems.quote(used.name().text()) + " cannot be made from themselves");
            }
            define(key);
        }
    }
}
