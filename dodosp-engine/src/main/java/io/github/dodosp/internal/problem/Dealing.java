package io.github.dodosp.internal.problem;

import io.github.dodosp.internal.line.Lines;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Turns the lines of a search into a schedule. */
public final class Dealing {
    private Dealing() {}

    /** Deals out each crew's lines to its workers in the order of the spec. A ring is cut into a line for each. */
    public static Schedule.Lines schedule(Problem problem, List<Team> teams) {
        if (problem.roster().edges() == Edges.ROTATING) {
            return cut(teams.get(0).line(), problem.days());
        }
        List<Crew> crews = problem.crews();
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

    private static Schedule.Lines cut(byte[] ring, int days) {
        List<DaySet> lines = new ArrayList<>();
        for (int first = 0; first < ring.length; first += days) {
            lines.add(Lines.toDays(Arrays.copyOfRange(ring, first, first + days)));
        }
        return Schedule.Lines.of(lines);
    }
}
