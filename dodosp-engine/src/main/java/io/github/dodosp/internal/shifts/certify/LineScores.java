package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.shifts.certify.WeightedRequests.Points;
import io.github.dodosp.internal.shifts.compile.LoweredRules;
import io.github.dodosp.internal.shifts.line.LineCompiler;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.shifts.line.WorkLine;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The best lines of a roster's workers under any of their rules. It works out each only once, and serves one thread. */
public final class LineScores {
    private static final long STEPS_TO_COMPILE_A_CELL = 1_500;

    private record Question(Edges edges, List<Rule> rules, List<Points> points) {}

    private final Roster roster;
    private final Deadline deadline;
    private final BestLineFinder finder;
    private final Map<Edges, LineCompiler> compilers = new EnumMap<>(Edges.class);
    private final Map<Question, BestLine> known = new HashMap<>();
    private long work;

    public LineScores(Roster roster, Deadline deadline) {
        this.roster = roster;
        this.deadline = deadline;
        finder = new BestLineFinder(deadline);
    }

    /** The steps so far, of roughly a nanosecond each. */
    public long work() {
        return work + finder.work();
    }

    /** What each cohort can give under the kept rules. A rotation has one share, for its whole ring. */
    public List<Certificate.Share> shares(WeightedRequests requests, Predicate<SourceRef> kept) {
        Edges edges = roster.edgesKeeping(kept);
        List<Certificate.Share> shares = new ArrayList<>();
        for (Cohort cohort : requests.cohorts()) {
            BestLine best = best(edges, roster.keeping(cohort.rules(), kept), requests.points(cohort.first()));
            shares.add(new Certificate.Share(cohort, best.score(), lines(edges, cohort), null));
        }
        return shares;
    }

    /** How often a cohort's best line counts. */
    public static int lines(Edges edges, Cohort cohort) {
        return edges != Edges.ROTATING ? cohort.count() : cohort.first() == 0 ? 1 : 0;
    }

    /** Whether it can be shown that no line keeps those of a worker's rules that are kept. */
    public boolean hasNoLine(WorkerRules rules, Predicate<SourceRef> kept) {
        return best(roster.edgesKeeping(kept), roster.keeping(rules, kept), List.of())
                .isNone();
    }

    public BestLine best(Edges edges, WorkerRules rules, List<Points> points) {
        return best(edges, lowered(edges, rules), points);
    }

    /** The hard rules as conditions. */
    public List<Rule> lowered(Edges edges, WorkerRules rules) {
        work += 100L * roster.days() * (1 + rules.bounds().size());
        return LoweredRules.of(roster.withEdges(edges), rules, false);
    }

    public BestLine best(Edges edges, List<Rule> rules, List<Points> points) {
        return known.computeIfAbsent(new Question(edges, rules, points), question -> {
            LineModel model = compile(edges, rules);
            Prices prices = new Prices(model.days, model.values);
            for (Points each : points) {
                for (int value = 0; value < model.values; value++) {
                    prices.table[each.day() * model.values + value] -=
                            Kind.has(each.values(), value) ? each.points() : 0;
                }
            }
            return finder.best(model, prices);
        });
    }

    /** The line for which the preferred ones among these rules cost the least, or null if that is not certain. */
    public @Nullable Line cheapest(Edges edges, List<Rule> rules) {
        LineModel model = compile(edges, rules);
        Prices prices = new Prices(model.days, model.values);
        prices.scale = 1;
        LineSearch search = new LineSearch(deadline);
        WorkLine quick = search.first(model, prices);
        return quick != null && quick.broken == 0 && quick.cost == search.bound(model, prices)
                ? quick.line(0, model.length)
                : finder.best(model, prices).line();
    }

    private LineModel compile(Edges edges, List<Rule> rules) {
        HeapGuard.require(edges == Edges.ROTATING ? 200L * roster.days() * roster.workers() : 0);
        work += STEPS_TO_COMPILE_A_CELL * roster.days() * rules.size();
        return compilers
                .computeIfAbsent(edges, own -> new LineCompiler(roster.withEdges(own), deadline))
                .compile(rules);
    }
}
