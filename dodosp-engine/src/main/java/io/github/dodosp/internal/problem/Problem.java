package io.github.dodosp.internal.problem;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.Memory;
import io.github.dodosp.internal.line.LineProgramme;
import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.line.Track;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** A roster as crews of identical workers, and a range for each slot: one day of one row of requests. */
public final class Problem {
    private final Roster roster;
    private final List<Crew> crews = new ArrayList<>();
    private final Map<Integer, Crew> crewByFirstWorker = new HashMap<>();
    private final int[] min;
    private final int[] max;

    public Problem(Roster roster, Deadline deadline) {
        this.roster = roster;
        int days = roster.days();
        min = new int[days];
        max = new int[days];
        for (int day = 0; day < days; day++) {
            Range range = roster.requests().range(day);
            min[day] = range.min();
            max[day] = Math.min(range.max(), roster.workers());
        }
        Map<List<Object>, Crew> byMeaning = new HashMap<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            List<Object> meaning = meaning(cohort.terms());
            Crew crew = byMeaning.get(meaning);
            if (crew == null) {
                deadline.check();
                Memory.require(32L * days * (crews.size() + 1));
                crew = new Crew(new Track(roster, cohort.terms()), new int[] {0});
                byMeaning.put(meaning, crew);
                crews.add(crew);
            }
            crew.add(cohort);
            crewByFirstWorker.put(cohort.first(), crew);
        }
    }

    /** The terms without the places where they are written. */
    public static List<Object> meaning(Terms terms) {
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
        return meaning;
    }

    public Roster roster() {
        return roster;
    }

    public int days() {
        return roster.days();
    }

    public List<Crew> crews() {
        return crews;
    }

    public Crew crewOf(Cohort cohort) {
        return Objects.requireNonNull(crewByFirstWorker.get(cohort.first()));
    }

    public int slots() {
        return min.length;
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
        return max[slot] < roster.workers();
    }

    /** The largest weight on a slot at which neither a line's cost nor the sums over all workers overflow. */
    public int weightLimit() {
        return Math.max(1, Math.min(100_000, LineProgramme.priceLimit(slots())));
    }

    /** The slot that a weight of a certificate is on, or -1 if there is none. */
    public int slotOf(Certificate.Weight weight) {
        return weight.day() >= 0 && weight.day() < days() ? weight.day() : -1;
    }

    /** A certificate's weights by slot. */
    public int[] weights(List<Certificate.Weight> weights) {
        int[] bySlot = new int[slots()];
        for (Certificate.Weight weight : weights) {
            bySlot[slotOf(weight)] = weight.weight();
        }
        return bySlot;
    }

    /** Whether a weight of this sign says anything: the end of the request that it is on can be missed. */
    public boolean binds(int slot, int sign) {
        return sign > 0 ? min[slot] > 0 : boundsAbove(slot);
    }

    /** The weights without those that say nothing. If they held before, they still do. */
    public int[] binding(int[] weights) {
        int[] binding = new int[weights.length];
        for (int slot = 0; slot < weights.length; slot++) {
            binding[slot] = binds(slot, weights[slot]) ? weights[slot] : 0;
        }
        return binding;
    }

    /** Binding weights in about this direction, of which the largest has the given size. */
    public int[] round(double[] direction, int largest) {
        double peak = 0;
        for (double value : direction) {
            peak = Math.max(peak, Math.abs(value));
        }
        double scale = peak > 0 ? Math.min(largest, weightLimit()) / peak : 0;
        int[] weights = new int[direction.length];
        for (int slot = 0; slot < weights.length; slot++) {
            weights[slot] = (int) Math.round(direction[slot] * scale);
        }
        return binding(weights);
    }

    /** The roster with the requests of all other slots set free. */
    public Roster withSlots(IntPredicate kept) {
        return roster.withRequests(roster.requests().onDays(kept));
    }

    /** What the requests need under these weights on the slots. */
    public long need(int[] weights) {
        long need = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            need += (long) weights[slot] * (weights[slot] > 0 ? min[slot] : max[slot]);
        }
        return need;
    }

    /** Deals out each crew's lines to its workers in the order of the spec. */
    public Schedule.Lines schedule(List<Team> teams) {
        List<List<Team>> byCrew = new ArrayList<>();
        for (int crew = 0; crew < crews.size(); crew++) {
            byCrew.add(new ArrayList<>());
        }
        for (Team team : teams) {
            byCrew.get(team.crew()).add(team);
        }
        Map<Integer, Schedule.Block> blocks = new TreeMap<>();
        for (int crew = 0; crew < crews.size(); crew++) {
            Iterator<Team> next = byCrew.get(crew).iterator();
            DaySet line = DaySet.EMPTY;
            int left = 0;
            for (Cohort cohort : crews.get(crew).cohorts()) {
                int end = cohort.first() + cohort.count();
                for (int worker = cohort.first(); worker < end; ) {
                    if (left == 0) {
                        Team team = next.next();
                        line = Lines.toDays(team.line());
                        left = team.size();
                    }
                    int count = Math.min(left, end - worker);
                    blocks.put(worker, new Schedule.Block(worker, count, line));
                    worker += count;
                    left -= count;
                }
            }
        }
        return new Schedule.Lines(new ArrayList<>(blocks.values()));
    }
}
