package io.github.dodosp.internal.onoff.compile;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.line.LineConstraints;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A roster compiled for the on/off solvers: classes of interchangeable workers, and a range for each slot. Only a
 * roster that fits those solvers can be compiled. A slot is one day of one row of requests. The plain requests are the
 * first row, and each group's follow.
 */
public final class OnOffProblem {
    private final Roster roster;
    private final List<Group> groups;
    private final int days;
    private final List<WorkerClass> classes = new ArrayList<>();
    private final Map<Integer, WorkerClass> classByFirstWorker = new HashMap<>();
    private final int[] min;
    private final int[] max;
    private final boolean[] boundsAbove;

    /** @throws IllegalArgumentException unless the roster {@linkplain OnOffRules#fit(Roster) fits} */
    public OnOffProblem(Roster roster, Deadline deadline) {
        if (!OnOffRules.fit(roster)) {
            throw new IllegalArgumentException("the on/off solvers do not take this roster");
        }
        this.roster = roster;
        groups = roster.groups();
        days = roster.days();
        int rows = 1 + groups.size();
        HeapGuard.require(64L * rows * days);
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
        Map<List<Object>, WorkerClass> byMeaning = new HashMap<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            int[] own = rowsOf(cohort);
            List<Object> meaning = meaning(cohort.rules(), own);
            WorkerClass workerClass = byMeaning.get(meaning);
            if (workerClass == null) {
                deadline.check();
                HeapGuard.require(64L * days * (classes.size() + 1));
                workerClass = new WorkerClass(new LineConstraints(roster, cohort.rules()), days, own);
                byMeaning.put(meaning, workerClass);
                classes.add(workerClass);
            }
            workerClass.add(cohort, lines(roster, cohort));
            classByFirstWorker.put(cohort.first(), workerClass);
        }
    }

    /**
     * The lines that a cohort needs: one for each worker. A rotation needs one in all, its ring, which is all workers'
     * lines joined end to end.
     */
    public static int lines(Roster roster, Cohort cohort) {
        return roster.edges() != Edges.ROTATING ? cohort.count() : cohort.first() == 0 ? 1 : 0;
    }

    /** What makes workers interchangeable: the meaning of their rules, and their rows. */
    public static List<Object> meaning(WorkerRules rules, int[] rows) {
        List<Object> meaning = new ArrayList<>(OnOffRules.meaning(rules));
        for (int row : rows) {
            meaning.add(row);
        }
        return meaning;
    }

    private int[] rowsOf(Cohort cohort) {
        int[] rows = new int[1 + groups.size()];
        int count = 1;
        for (int index = 1; index < rows.length; index++) {
            if (groups.get(index - 1).members().contains(cohort.first())) {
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

    public List<WorkerClass> classes() {
        return classes;
    }

    public WorkerClass classOf(Cohort cohort) {
        return Objects.requireNonNull(classByFirstWorker.get(cohort.first()));
    }

    /** The length of a line in a search: the days, or all the cells of a rotation. */
    public int lineLength() {
        return classes.get(0).constraints().days();
    }

    public int slots() {
        return min.length;
    }

    /** The group whose request a slot is, or null for a plain one. */
    public @Nullable String group(int slot) {
        return slot < days ? null : groups.get(slot / days - 1).name();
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

    /**
     * Whether a weight of this sign can help a proof. A positive one needs a minimum above 0, and a negative one a
     * maximum that can be passed.
     */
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
        return roster.mapRows(requests -> {
            int row = slotOf(0, requests.groupName());
            return requests.isOnDuty() ? requests.onDays(day -> kept.test(row + day)) : requests;
        });
    }
}
