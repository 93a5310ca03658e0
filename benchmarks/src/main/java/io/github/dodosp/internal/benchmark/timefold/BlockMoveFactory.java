package io.github.dodosp.internal.benchmark.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Line;
import java.util.Iterator;
import java.util.List;
import java.util.Random;

/**
 * The usual moves of nurse rostering, on blocks of one to seven days in a row: change a block to one value, swap it
 * with another worker's on the same days, or swap it with another block of the same worker.
 */
public final class BlockMoveFactory implements MoveIteratorFactory<Plan, Move<Plan>> {

    private static final int LONGEST = 7;

    /** For Timefold. */
    public BlockMoveFactory() {}

    @Override
    public long getSize(ScoreDirector<Plan> director) {
        Roster roster = director.getWorkingSolution().roster;
        return (long) LONGEST
                * roster.workers()
                * roster.days()
                * (roster.shifts().values() + roster.workers() + roster.days());
    }

    @Override
    public Iterator<Move<Plan>> createOriginalMoveIterator(ScoreDirector<Plan> director) {
        throw new UnsupportedOperationException("blocks are only drawn at random");
    }

    @Override
    public Iterator<Move<Plan>> createRandomMoveIterator(ScoreDirector<Plan> director, Random random) {
        Plan plan = director.getWorkingSolution();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return true;
            }

            @Override
            public Move<Plan> next() {
                return draw(plan, random);
            }
        };
    }

    private static BlockMove draw(Plan plan, Random random) {
        int days = plan.roster.days();
        int length = 1 + random.nextInt(1 + random.nextInt(Math.min(LONGEST, days)));
        int first = random.nextInt(days - length + 1);
        int worker = random.nextInt(plan.roster.workers());
        BlockMove move = new BlockMove();
        switch (random.nextInt(3)) {
            case 0 -> {
                List<Integer> choices = plan.cell(worker, first).choices;
                int value = random.nextInt(4) == 0 ? Line.OFF : choices.get(random.nextInt(choices.size()));
                for (int day = first; day < first + length; day++) {
                    move.set(plan.cell(worker, day), value);
                }
            }
            case 1 -> {
                int other = random.nextInt(plan.roster.workers());
                for (int day = first; day < first + length; day++) {
                    move.swap(plan.cell(worker, day), plan.cell(other, day));
                }
            }
            default -> {
                int distance = random.nextInt(days - length + 1) - first;
                for (int day = first; Math.abs(distance) >= length && day < first + length; day++) {
                    move.swap(plan.cell(worker, day), plan.cell(worker, day + distance));
                }
            }
        }
        return move;
    }
}
