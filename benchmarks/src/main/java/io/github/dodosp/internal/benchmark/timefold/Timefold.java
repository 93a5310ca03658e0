package io.github.dodosp.internal.benchmark.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicType;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.benchmark.trace.TraceRecorder;
import io.github.dodosp.internal.model.Roster;
import java.time.Duration;
import java.util.Objects;

/** Runs Timefold on a roster: first fit, then simulated annealing. Its own start-up is not timed. */
public final class Timefold {

    /**
     * From short trials on instances 7, 14 and 19 of Curtois and Qu and one of INRC-II. The hard part, on the scale of
     * {@link Penalty#DAY}, lets the search pass through broken rules. Late acceptance, the default, ends far higher.
     */
    private static final String TEMPERATURE = "400hard/30soft";

    private Timefold() {}

    public static Trace minimise(Roster roster, Duration limit) {
        return minimise(roster, limit, config().withTerminationConfig(new TerminationConfig().withSpentLimit(limit)));
    }

    static Trace minimise(Roster roster, Duration limit, SolverConfig config) {
        Solver<Plan> solver = SolverFactory.<Plan>create(config).buildSolver();
        TraceRecorder recorder = new TraceRecorder(roster, limit);
        solver.addEventListener(event -> {
            Plan plan = event.getNewBestSolution();
            HardSoftLongScore score = Objects.requireNonNull(plan.score);
            if (event.isNewBestSolutionInitialized() && score.isFeasible()) {
                recorder.found(-score.softScore(), plan::schedule);
            }
        });
        Plan best = solver.solve(Plan.of(roster));
        recorder.stop();
        return Objects.requireNonNull(best.score).isFeasible()
                        && best.cells.stream().allMatch(cell -> cell.value != null)
                ? recorder.feasible(best.schedule())
                : recorder.without(Trace.Status.UNDECIDED);
    }

    static SolverConfig config() {
        return new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withSolutionClass(Plan.class)
                .withEntityClasses(Cell.class)
                .withScoreDirectorFactory(
                        new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(PlanScoreCalculator.class))
                .withPhases(
                        new ConstructionHeuristicPhaseConfig()
                                .withConstructionHeuristicType(ConstructionHeuristicType.FIRST_FIT),
                        new LocalSearchPhaseConfig()
                                .withMoveSelectorConfig(new MoveIteratorFactoryConfig()
                                        .withMoveIteratorFactoryClass(BlockMoveFactory.class))
                                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                                        .withSimulatedAnnealingStartingTemperature(TEMPERATURE))
                                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
    }
}
