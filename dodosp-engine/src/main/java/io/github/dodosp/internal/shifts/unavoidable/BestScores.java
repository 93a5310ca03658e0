package io.github.dodosp.internal.shifts.unavoidable;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.rule.Rule;
import io.github.dodosp.internal.shifts.compile.UnitCosts;
import io.github.dodosp.internal.shifts.line.LineCompiler;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.LinePricer;
import io.github.dodosp.internal.shifts.line.PricedPath;
import io.github.dodosp.internal.shifts.line.Segment;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Upper bounds, in whole numbers, on what a worker can score: the points of its cells, less what its preferred rules charge. It
 * counts its steps.
 */
final class BestScores {
    private static final int WIDTH = 200;
    private static final int SUBGRADIENT_STEPS = 24;
    private static final long STEPS_TO_COMPILE_AN_ARC = 150;
    private static final long STEPS_TO_START = 20_000;

    /** One worker's compiled rules, the bounds that are known for them, and the best lines that were met. */
    private record Compiled(LineModel model, Map<LongBuffer, Long> bounds, List<PricedPath> lines) {}

    private final Roster roster;
    private final Deadline deadline;
    private final long scale;
    private final LineCompiler compiler;
    private final LinePricer pricer = new LinePricer();
    private final Map<List<Rule>, Compiled> compiled = new HashMap<>();
    private long ownWork;

    BestScores(Roster roster, Deadline deadline) {
        this.roster = roster;
        this.deadline = deadline;
        scale = UnitCosts.of(roster).scale();
        compiler = new LineCompiler(roster, deadline);
    }

    long work() {
        return pricer.work() + ownWork;
    }

    /** By day and value, at {@code day * values + value}. */
    long[] points(List<UnavoidableCost.Ask> asks, int worker) {
        int values = roster.shifts().values();
        long[] points = new long[roster.days() * values];
        for (UnavoidableCost.Ask ask : asks) {
            for (int value = ask.row().counts(worker) ? 0 : values; value < values; value++) {
                points[ask.day() * values + value] += ask.row().kind().contains(value) ? ask.weight() : 0;
            }
        }
        ownWork += 20L * asks.size() * values;
        return points;
    }

    /** No line that keeps these hard rules scores more. Some line must keep them. */
    long most(OwnRules rules, long[] points) {
        Compiled own = compiled(rules);
        return own.bounds().computeIfAbsent(LongBuffer.wrap(points), first -> price(own, points));
    }

    /** Some line scores this, which is quick to find. {@link #most} must have been called for these rules. */
    long known(OwnRules rules, long[] points) {
        long best = -LinePricer.LARGEST_PRICE;
        int values = roster.shifts().values();
        for (PricedPath line : compiled(rules).lines()) {
            long score = -line.cost;
            for (int cell = 0; cell < line.cells.length; cell++) {
                score += points[(cell % roster.days()) * values + line.cells[cell]];
            }
            best = Math.max(best, score);
            ownWork += 5L * line.cells.length;
        }
        return best;
    }

    private Compiled compiled(OwnRules rules) {
        ownWork += 200L * rules.all().size();
        return compiled.computeIfAbsent(rules.rules(), first -> {
            LineModel model = compiler.compile(first);
            ownWork += STEPS_TO_START
                    + STEPS_TO_COMPILE_AN_ARC * Segment.whole(model).arcs();
            return new Compiled(model, new HashMap<>(), new ArrayList<>());
        });
    }

    private long price(Compiled own, long[] points) {
        deadline.check();
        Segment whole = Segment.whole(own.model());
        int values = own.model().values;
        long[] prices = pricer.prices(whole);
        for (int position = 0; position < whole.length; position++) {
            for (int value = 0; value < values; value++) {
                long price = -scale * points[whole.day[position] * values + value];
                if (Math.abs(price) > LinePricer.LARGEST_PRICE) {
                    throw new OutOfBudget();
                }
                prices[position * values + value] = price;
            }
        }
        ownWork += STEPS_TO_START;
        LinePricer.LeastCost least = pricer.least(whole, scale, WIDTH, SUBGRADIENT_STEPS);
        if (least.least() >= LinePricer.NO_LINE) {
            throw new IllegalStateException("a worker of a valid schedule has no line");
        }
        if (least.path() != null) {
            own.lines().add(least.path());
        }
        return Math.floorDiv(-least.least(), scale);
    }
}
