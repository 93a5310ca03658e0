package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A certificate's weights, laid over the hard requests of a roster. Its size does not depend on the number of workers. */
public final class WeightedRequests {
    /** What a worker scores for having one of some values on a day. */
    public record Points(int day, long values, int points) {}

    private final Roster roster;
    private final List<Certificate.Weight> weights;
    private final List<Requests> rows;

    private WeightedRequests(Roster roster, List<Certificate.Weight> weights, List<Requests> rows) {
        this.roster = roster;
        this.weights = weights;
        this.rows = rows;
    }

    /** Null if a weight is 0, is repeated, or names no day or no row of hard requests. */
    public static @Nullable WeightedRequests of(Roster roster, List<Certificate.Weight> weights) {
        List<Requests> rows = new ArrayList<>();
        Set<Certificate.Weight> seen = new HashSet<>();
        for (Certificate.Weight weight : weights) {
            Optional<Requests> row = weight.row(roster);
            if (row.isEmpty()
                    || weight.weight() == 0
                    || weight.day() < 0
                    || weight.day() >= roster.days()
                    || !seen.add(weight.withWeight(1))) {
                return null;
            }
            rows.add(row.get());
        }
        return new WeightedRequests(roster, weights, rows);
    }

    /** The least that a schedule scores if it meets the requests. */
    public long need() {
        long need = 0;
        for (int index = 0; index < rows.size(); index++) {
            need += (long) weights.get(index).weight() * weights.get(index).asked(roster, rows.get(index));
        }
        return need;
    }

    /** Workers who have the same rules and score the same. A weight on a rule {@code with} sets each apart. */
    public List<Cohort> cohorts() {
        Staff staff = roster.staff();
        return weights.stream().allMatch(weight -> weight.worker() == null)
                ? staff.cohorts()
                : staff.eachWith(worker -> staff.cohortOf(worker).rules()).cohorts();
    }

    public List<Points> points(int worker) {
        List<Points> points = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Certificate.Weight weight = weights.get(index);
            int own = weight.points(roster, rows.get(index), worker);
            if (own != 0) {
                points.add(new Points(weight.day(), rows.get(index).kind().values(), own));
            }
        }
        return points;
    }

    /** The lines that say what is asked, and of whom. */
    public Set<SourceRef> sources() {
        Set<SourceRef> sources = new HashSet<>(Set.of(roster.staff().source()));
        for (int index = 0; index < rows.size(); index++) {
            Requests row = rows.get(index);
            Optional.ofNullable(row.at(weights.get(index).day())).ifPresent(bound -> sources.add(bound.source()));
            Optional.ofNullable(row.group()).ifPresent(group -> sources.add(group.source()));
        }
        return sources;
    }
}
