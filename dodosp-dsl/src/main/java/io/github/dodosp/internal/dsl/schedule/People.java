package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the people whom a schedule names, each once, with their days. */
final class People {
    private static final Renames.Match NOBODY = new Renames.Match(-1, Likeness.NONE);

    /** A short list can name many people and many days. */
    private static final long MOST_CELLS = 60_000_000;

    private final RowOwnerIndex workers;
    private final int[] days;
    private final CellReader reader;
    private final Problems problems;
    private final Map<String, ScheduleRow> byKey = new LinkedHashMap<>();

    /** The workers whom the file names, if only in a comment. */
    private final Set<Integer> found = new HashSet<>();

    private final Set<String> unknown = new HashSet<>();
    private long cells;

    People(RowOwnerIndex workers, Collection<Integer> days, CellReader reader, Problems problems) {
        this.workers = workers;
        this.days = days.stream().mapToInt(Integer::intValue).sorted().toArray();
        this.reader = reader;
        this.problems = problems;
    }

    RowOwnerIndex workers() {
        return workers;
    }

    CellReader reader() {
        return reader;
    }

    Problems problems() {
        return problems;
    }

    Collection<ScheduleRow> all() {
        return byKey.values();
    }

    /** Null if the file has no such person. */
    @Nullable
    ScheduleRow find(String name) {
        return byKey.get(key(name));
    }

    ScheduleRow findOrAdd(String name, Cell place, Function<String, SourceRef> rule) {
        return byKey.computeIfAbsent(key(name), key -> {
            int worker = workers.in(name);
            found.add(worker);
            return new ScheduleRow(
                    workers.unmarked(name),
                    place,
                    rule,
                    worker < 0 ? NOBODY : new Renames.Match(worker, Likeness.SAME),
                    days,
                    reader);
        });
    }

    private String key(String name) {
        int worker = workers.in(name);
        return worker < 0 ? Spelling.key(workers.unmarked(name)) : "\n" + worker;
    }

    /** Notes that a worker is nobody else under a new name. */
    void settle(int worker) {
        found.add(worker);
    }

    /** A day off says nothing against another entry for that day. Two other values are an error. */
    void set(ScheduleRow person, int day, int value, Cell place) {
        int old = person.written(day);
        if (old == Line.OFF && value != Line.OFF && !problems.hasGivenUp()) {
            cells += person.set(day, value);
            if (cells > MOST_CELLS) {
                problems.giveUp(
                        place.span(), "this schedule is above the limit of " + Limits.show(MOST_CELLS) + " cells");
            }
        } else if (value != Line.OFF && reader.resolved(value) != reader.resolved(old)) {
            twice(person, old, value, place);
        }
    }

    /** Reports a text that is no shift or mark, where it first stands. */
    void reportUnknown(String text, Cell place) {
        if (!problems.hasGivenUp() && unknown.add(text)) {
            problems.error(Code.BAD_VALUE, place.span(), reader.complaint(text));
        }
    }

    /** Reports that a person has two values on one day. */
    void twice(ScheduleRow person, int one, int other, Cell place) {
        problems.error(
                Code.DUPLICATE,
                place.span(),
                Problems.quote(person.name()) + " has both " + told(one) + " and " + told(other)
                        + " on this day, and can have only one; take one out, or make the two a shift of their own");
    }

    private String told(int value) {
        return value == History.LEAVE
                ? "leave"
                : value == Line.OFF
                        ? "a day off"
                        : reader.shifts().isKnown(value)
                                ? Problems.quote(reader.shifts().of(value).name())
                                : "work";
    }

    /**
     * Pairs those who are not workers with the workers whom the file lacks.
     *
     * @param blanks the names of rows without marks, which can be lines of text too
     * @return the matches of those among them that are surely names
     */
    Map<String, Renames.Match> matchRenamed(Collection<String> blanks) {
        found.remove(-1);
        List<ScheduleRow> strangers =
                byKey.values().stream().filter(person -> person.likest() < 0).toList();
        List<String> names = Stream.concat(
                        strangers.stream().map(ScheduleRow::name),
                        blanks.stream().filter(name -> find(name) == null).distinct())
                .toList();
        Map<String, Renames.Match> sure = new HashMap<>();
        // No spec names more workers than the limit, so a longer file is not theirs under other names.
        if (found.size() < workers.names().size() && !names.isEmpty() && names.size() <= Limits.NAMED_WORKERS) {
            new Renames(workers.names(), found).match(names).forEach((index, match) -> {
                if (index < strangers.size()) {
                    strangers.get(index).rematch(match);
                } else if (isSurelyNamed(names.get(index), match)) {
                    sure.put(names.get(index), match);
                }
            });
        }
        return sure;
    }

    /** `Ask Ana first` has a name in it, and is none. */
    private boolean isSurelyNamed(String name, Renames.Match match) {
        return match.likeness() == Likeness.GARBLED
                || (match.likeness() == Likeness.CLEAR
                        && CellWords.of(name).size()
                                <= CellWords.of(workers.names().get(match.worker()))
                                        .size());
    }
}
