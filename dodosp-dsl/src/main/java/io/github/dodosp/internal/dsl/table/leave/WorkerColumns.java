package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the column that says whose leave a row is, or the columns over which the name is split. */
final class WorkerColumns {
    private static final int MOST_COMPARED = 20;

    private final TableLayout layout;
    private final TableInput input;
    private final WorkerNames names;
    private final List<Integer> free;

    WorkerColumns(TableLayout layout, List<Integer> free, WorkerNames names, TableInput input) {
        this.layout = layout;
        this.input = input;
        this.names = names;
        this.free = free.stream()
                .filter(column -> !layout.profile(column).isEmpty())
                .toList();
    }

    static List<String> parts(DataRow row, List<Integer> columns) {
        return columns.size() == 1
                ? List.of(row.text(columns.get(0)))
                : columns.stream().map(row::text).toList();
    }

    /** Returns null after reporting that there is more than one reading, or none. */
    @Nullable
    List<Integer> find() {
        List<List<Integer>> headed = headed();
        List<List<Integer>> headedWithWorkers =
                headed.stream().filter(this::hasWorker).toList();
        List<List<Integer>> others = free.stream()
                .filter(column -> headed.stream().noneMatch(columns -> columns.contains(column)))
                .filter(column ->
                        !isThirdParty(column) && !layout.profile(column).isDates() && !isAboutDays(column))
                .map(List::of)
                .toList();
        List<List<Integer>> withWorkers =
                others.stream().filter(this::hasWorker).limit(MOST_COMPARED).toList();
        if (!headedWithWorkers.isEmpty()) {
            List<Integer> chosen = agreed(headedWithWorkers);
            if (chosen != null) {
                withWorkers.forEach(other -> warnOfColleagues(chosen, other));
            }
            return chosen;
        }
        List<Integer> people =
                headed.stream().filter(this::holdsNames).findFirst().orElse(null);
        if (withWorkers.isEmpty()) {
            return people != null ? people : withoutWorkers(others);
        }
        List<List<Integer>> undescribed = withWorkers.stream()
                .filter(columns -> !layout.heading(columns.get(0)).isOnly(HeadingWord.DESCRIPTION))
                .toList();
        if (people != null && undescribed.isEmpty()) {
            return people;
        }
        List<List<Integer>> absent = undescribed.stream()
                .filter(columns -> layout.heading(columns.get(0)).isOnly(HeadingWord.LEAVE))
                .toList();
        List<Integer> chosen = agreed(!absent.isEmpty() ? absent : undescribed.isEmpty() ? withWorkers : undescribed);
        if (chosen != null && people != null && !isShortFor(chosen.get(0), people)) {
            return refuse(people, chosen);
        }
        return chosen == null ? null : joinedWithNeighbour(chosen);
    }

    /** The columns whose headings say that they name the person, given and family names as one. */
    private List<List<Integer>> headed() {
        List<List<Integer>> headed = new ArrayList<>();
        int given = -1;
        int family = -1;
        for (int column : free) {
            Heading heading = layout.heading(column);
            boolean name = heading.has(HeadingWord.NAME);
            if (isThirdParty(column) || heading.has(HeadingWord.DESCRIPTION)) {
                continue;
            }
            if (given < 0 && (heading.has(HeadingWord.GIVEN_NAME) || (name && heading.says("first")))) {
                given = column;
            } else if (family < 0 && (heading.has(HeadingWord.FAMILY_NAME) || (name && heading.says("last")))) {
                family = column;
            } else if (heading.isOnly(HeadingWord.PERSON, HeadingWord.NAME, HeadingWord.IDENTIFIER)
                    || (heading.has(HeadingWord.PERSON)
                            && heading.isOnly(HeadingWord.PERSON, HeadingWord.NAME, HeadingWord.LEAVE))
                    || isRequester(heading)) {
                headed.add(List.of(column));
            }
        }
        // "Name" beside "Vorname" is the family name, and beside "Surname" the given one.
        List<Integer> plain = headed.stream()
                .filter(columns -> layout.heading(columns.get(0)).isOnly(HeadingWord.NAME))
                .findFirst()
                .orElse(null);
        if (plain != null && (given < 0) != (family < 0)) {
            headed.remove(plain);
            given = given < 0 ? plain.get(0) : given;
            family = family < 0 ? plain.get(0) : family;
        }
        if (given >= 0 || family >= 0) {
            headed.add(
                    0,
                    IntStream.of(given, family)
                            .filter(column -> column >= 0)
                            .boxed()
                            .toList());
        }
        return headed;
    }

    private static boolean isRequester(Heading heading) {
        return heading.says("by", "for") && heading.says("requested", "applied", "taken");
    }

    private boolean isThirdParty(int column) {
        Heading heading = layout.heading(column);
        return !isRequester(heading)
                && (heading.has(HeadingWord.THIRD_PARTY)
                        || heading.isOnly(HeadingWord.REQUESTED, HeadingWord.PAPERWORK, HeadingWord.STATUS));
    }

    /** Workers may be called by numbers, which a column of days or lengths would then seem to name. */
    private boolean isAboutDays(int column) {
        return !layout.profile(column).isText()
                && layout.heading(column)
                        .has(
                                HeadingWord.FIRST,
                                HeadingWord.LAST,
                                HeadingWord.DAY,
                                HeadingWord.LENGTH,
                                HeadingWord.HOURS);
    }

    private boolean holdsNames(List<Integer> columns) {
        return layout.profile(columns.get(0)).isText()
                && !layout.heading(columns.get(0)).has(HeadingWord.IDENTIFIER);
    }

    private int worker(DataRow row, List<Integer> columns) {
        return columns.size() == 1 ? names.find(row.text(columns.get(0))) : names.find(parts(row, columns));
    }

    private boolean hasWorker(List<Integer> columns) {
        return layout.body().stream().anyMatch(row -> worker(row, columns) >= 0);
    }

    /** The one with the most workers, unless another names a different worker in some row. */
    private @Nullable List<Integer> agreed(List<List<Integer>> candidates) {
        if (candidates.size() == 1) {
            return candidates.get(0);
        }
        List<Integer> best = candidates.get(0);
        long most = -1;
        for (List<Integer> columns : candidates.subList(0, Math.min(candidates.size(), MOST_COMPARED))) {
            long count = layout.body().stream()
                    .filter(row -> worker(row, columns) >= 0)
                    .count();
            best = count > most ? columns : best;
            most = Math.max(most, count);
        }
        for (List<Integer> other : candidates.subList(0, Math.min(candidates.size(), MOST_COMPARED))) {
            if (disagreement(best, other) != null) {
                return other.get(0) < best.get(0) ? refuse(other, best) : refuse(best, other);
            }
        }
        return best;
    }

    private @Nullable DataRow disagreement(List<Integer> chosen, List<Integer> other) {
        return layout.body().stream()
                .filter(row -> worker(row, other) >= 0 && worker(row, other) != worker(row, chosen))
                .findFirst()
                .orElse(null);
    }

    private void warnOfColleagues(List<Integer> chosen, List<Integer> other) {
        DataRow row = layout.heading(other.get(0)).has(HeadingWord.DESCRIPTION) ? null : disagreement(chosen, other);
        if (row != null && worker(row, chosen) >= 0) {
            input.problems()
                    .warning(
                            Code.TABLE,
                            row.cell(other.get(0)).span(),
                            layout.name(other.get(0)) + " names workers too, and the leave goes to those in "
                                    + layout.list(chosen) + "; if that is right, "
                                    + TableInput.write("ignore " + layout.reference(other.get(0))));
        }
    }

    /** Whether a column has the nicknames or initials of the people whose whole names stand in another. */
    private boolean isShortFor(int column, List<Integer> people) {
        return layout.body().stream()
                .filter(row -> names.find(row.text(column)) >= 0)
                .allMatch(row -> {
                    String whole = " " + Spelling.bare(String.join(" ", parts(row, people)));
                    return whole.contains(" " + Spelling.bare(row.text(column)).charAt(0));
                });
    }

    /** Without headings, a column of workers' given names may have their family names beside it. */
    private List<Integer> joinedWithNeighbour(List<Integer> chosen) {
        List<Integer> pair = List.of(chosen.get(0), chosen.get(0) + 1);
        return free.contains(pair.get(1)) && hasWholeName(pair) ? pair : chosen;
    }

    private boolean hasWholeName(List<Integer> pair) {
        return layout.body().stream()
                .anyMatch(row -> !row.text(pair.get(0)).isEmpty()
                        && !row.text(pair.get(1)).isEmpty()
                        && names.find(String.join(" ", parts(row, pair))) >= 0);
    }

    /** No column that could name the person names any worker. Its rows will each say so, if they matter. */
    private @Nullable List<Integer> withoutWorkers(List<List<Integer>> others) {
        List<Integer> texts = others.stream()
                .map(columns -> columns.get(0))
                .filter(column -> layout.profile(column).isText())
                .filter(column ->
                        !layout.heading(column).isOnly(HeadingWord.DESCRIPTION, HeadingWord.STATUS, HeadingWord.LEAVE))
                .limit(MOST_COMPARED)
                .toList();
        for (int column : texts) {
            if (texts.contains(column + 1) && hasWholeName(List.of(column, column + 1))) {
                return List.of(column, column + 1);
            }
        }
        // In a rota of managers, "Manager" is the person.
        List<List<Integer>> third = free.stream()
                .filter(column ->
                        isThirdParty(column) && !layout.heading(column).says("by"))
                .map(List::of)
                .filter(this::hasWorker)
                .toList();
        if (!third.isEmpty()) {
            return texts.isEmpty() ? agreed(third) : refuse(List.of(texts.get(0)), third.get(0));
        }
        if (!texts.isEmpty()) {
            return List.of(texts.get(0));
        }
        List<List<Integer>> rest =
                Stream.concat(headed().stream(), others.stream()).toList();
        if (rest.isEmpty()) {
            input.refuse("has no column of workers; if it has, " + TableInput.write("column \"HEADING\" as worker"));
            return null;
        }
        return rest.get(0);
    }

    private @Nullable List<Integer> refuse(List<Integer> one, List<Integer> other) {
        input.refuse("is ambiguous: the leave can be for those in " + layout.list(one) + " or for those in "
                + layout.list(other) + "; " + TableInput.write(option(one), option(other)));
        return null;
    }

    private String option(List<Integer> columns) {
        return columns.stream()
                .map(column -> layout.option(column, TableOptions.Role.WORKER))
                .collect(Collectors.joining(" "));
    }
}
