package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.List;

/**
 * Posts clauses and ranges as constraints if they are hard, and as terms of the objective if they are preferred. Each
 * term equals its penalty, so that the objective is the cost of every solution and not only of the best.
 */
final class Penalties {

    final CpModel model;
    final Literal always;
    final Literal never;

    private final LinearExprBuilder objective = LinearExpr.newBuilder();

    Penalties(CpModel model) {
        this.model = model;
        always = model.trueLiteral();
        never = always.not();
    }

    LinearExpr objective() {
        return objective.build();
    }

    /** These are not all true; or if the rule is preferred, it costs so much when they are. */
    void forbid(List<Literal> together, Strength strength, long cost) {
        if (strength.hard()) {
            if (!hasNever(together)) {
                model.addBoolOr(negated(together));
            }
        } else if (cost > 0) {
            objective.addTerm(and(together), cost);
        }
    }

    /** A literal that is true exactly if all these are. */
    Literal and(List<Literal> literals) {
        List<Literal> open = literals.stream()
                .filter(literal -> literal.getIndex() != always.getIndex())
                .toList();
        if (hasNever(open)) {
            return never;
        }
        if (open.size() < 2) {
            return open.isEmpty() ? always : open.get(0);
        }
        Literal all = model.newBoolVar("");
        model.addBoolAnd(open).onlyEnforceIf(all);
        List<Literal> clause = new ArrayList<>(negated(open));
        clause.add(all);
        model.addBoolOr(clause);
        return all;
    }

    Literal or(List<Literal> literals) {
        return and(negated(literals)).not();
    }

    /**
     * Holds a sum within a range.
     *
     * @param most the most that the sum can be; the least is 0
     * @param unit a cost is charged for each started amount of this size
     */
    void within(LinearExpr sum, long most, long min, long max, Strength strength, int unit) {
        if (!strength.hard()) {
            charge(LinearExpr.newBuilder().add(min).addTerm(sum, -1), min, strength.under(), unit);
            charge(LinearExpr.newBuilder().add(sum).add(-max), most - max, strength.over(), unit);
        } else if (Math.max(0, min) > Math.min(max, most)) {
            model.addBoolOr(List.of());
        } else if (min > 0 || max < most) {
            model.addLinearConstraint(sum, min, Math.min(max, most));
        }
    }

    private void charge(LinearArgument difference, long most, int cost, int unit) {
        if (most <= 0 || cost == 0) {
            return;
        }
        IntVar excess = model.newIntVar(0, most, "");
        model.addMaxEquality(excess, new LinearArgument[] {difference, LinearExpr.constant(0)});
        IntVar units = excess;
        if (unit > 1) {
            units = model.newIntVar(0, (most + unit - 1) / unit, "");
            model.addLinearConstraint(
                    LinearExpr.newBuilder().addTerm(units, unit).addTerm(excess, -1), 0, unit - 1L);
        }
        objective.addTerm(units, cost);
    }

    private boolean hasNever(List<Literal> literals) {
        return literals.stream().anyMatch(literal -> literal.getIndex() == never.getIndex());
    }

    private static List<Literal> negated(List<Literal> literals) {
        return literals.stream().map(Literal::not).toList();
    }
}
