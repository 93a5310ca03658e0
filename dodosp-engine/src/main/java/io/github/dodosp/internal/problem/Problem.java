package io.github.dodosp.internal.problem;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A roster as crews of identical workers, and a range for each slot: one day of one row of requests. The plain
 * requests are the first row, and each group's follow.
 */
public final class Problem {
    private final Roster roster;
    private final int days;
    private final List<Crew> crews = new ArrayList<>();
    private final Map<Integer, Crew> crewByFirstWorker = new HashMap<>();
    private final int[] min;
    private final int[] max;
    private final boolean[] boundsAbove;

    public Problem(Roster roster, Deadline deadline) {
        this.roster = roster;
        days = roster.days();
        int rows = 1 + roster.groups().size();
        Memory.require(64L * rows * days);
        min = new int[rows * days];
        max = new int[min.length];
        boundsAbove = new boolean[min.length];
        for (int row = 0; row < min.length; row += days) {
            Requests requests = roster.requests(group(row));
            int workers = roster.workers(group(row));
            for (int day = 0; day < days; day++) {
                Range range = requests.range(day);
                min[row + day] = range.min();
                max[row + day] = Math.min(range.max(), workers);
                boundsAbove[row + day] = range.max() < workers;
            }
        }
        Map<List<Object>, Crew> byMeaning = new HashMap<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            int[] own = rowsOf(cohort);
            List<Object> meaning = meaning(cohort.terms(), own);
            Crew crew = byMeaning.get(meaning);
            if (crew == null) {
                deadline.check();
                Memory.require(64L * days * (crews.size() + 1));
                crew = new Crew(new Track(roster, cohort.terms()), days, own);
                byMeaning.put(meaning, crew);
                crews.add(crew);
            }
            crew.add(cohort, lines(roster, cohort));
            crewByFirstWorker.put(cohort.first(), crew);
        }
    }

    /** The lines that a cohort needs: one for each worker, or in a rotation the one ring for all. */
    public static int lines(Roster roster, Cohort cohort) {
        return roster.edges() != Edges.ROTATING ? cohort.count() : cohort.first() == 0 ? 1 : 0;
    }

    /** What makes workers interchangeable: their terms without the places where they are written, and their rows. */
    public static List<Object> meaning(Terms terms, int[] rows) {
        List<Object> meaning = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            meaning.add(terms.range(measure).min());
            meaning.add(terms.range(measure).max());
        }
        for (Fixed line : terms.fixed()) {
            meaning.add(line.kind());
            meaning.add(line.days());
        }
        History before = terms.before();
        meaning.add(
                before == null ? List.of(terms.openStart()) : List.of(before.on(), before.length(), before.counted()));
        for (int row : rows) {
            meaning.add(row);
        }
        return meaning;
    }

    private int[] rowsOf(Cohort cohort) {
        int[] rows = new int[1 + roster.groups().size()];
        int count = 1;
        for (int index = 1; index < rows.length; index++) {
            if (roster.groups().get(index - 1).members().contains(cohort.first())) {
                rows[count++] = index * days;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    public Roster roster() {
        return roster;
    }

    public int days() {
        return days;
    }

    public List<Crew> crews() {
        return crews;
    }

    public Crew crewOf(Cohort cohort) {
        return Objects.requireNonNull(crewByFirstWorker.get(cohort.first()));
    }

    /** The length of a line in a search: the days, or all the cells of a rotation. */
    public int lineLength() {
        return crews.get(0).track().days();
    }

    public int slots() {
        return min.length;
    }

    /** The group whose request a slot is, or null for a plain one. */
    public @Nullable String group(int slot) {
        return slot < days ? null : roster.groups().get(slot / days - 1).name();
    }

    public int min(int slot) {
        return min[slot];
    }

    /** The request's maximum, or the workers that it covers if they are fewer. It can be below the minimum. */
    public int max(int slot) {
        return max[slot];
    }

    /** Whether the request's maximum is below the number of workers that it covers. */
    public boolean boundsAbove(int slot) {
        return boundsAbove[slot];
    }

    /** Whether a weight of this sign says anything: the end of the request that it is on can be missed. */
    public boolean binds(int slot, int sign) {
        return sign > 0 ? min[slot] > 0 : boundsAbove[slot];
    }

    /** The slot of a day's request, or -1 if there is none. */
    public int slotOf(int day, @Nullable String group) {
        for (int row = 0; row < slots() && day >= 0 && day < days; row += days) {
            if (Objects.equals(group, group(row))) {
                return row + day;
            }
        }
        return -1;
    }

    /** The roster with the requests of all other slots set free. */
    public Roster withSlots(IntPredicate kept) {
        return roster.mapRequests((group, requests) -> {
            int row = slotOf(0, group);
            return requests.onDays(day -> kept.test(row + day));
        });
    }
}
