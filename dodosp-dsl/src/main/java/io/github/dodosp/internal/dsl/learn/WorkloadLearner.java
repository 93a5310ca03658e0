package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.model.basic.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Sorts the workers into groups that work about as much, and learns how much that is. */
final class WorkloadLearner {
    private static final int MOST_GROUPS = 4;

    /** Two groups are at least this share of the larger load apart. */
    private static final double GAP = 0.2;

    /** Those with less of the most days that anyone was there do not decide where the groups divide. */
    private static final double PRESENT = 0.85;

    /** Below this share of days on, people take turns and do not work weeks. */
    private static final double TURNS = 0.3;

    private static final int COST = 3;

    /** Workers with about the same load. */
    record Group(String name, List<Integer> members, String daysAWeek) {}

    private final ObservedRota rota;
    private final int nextDays;
    private final Strictness strictness;
    private final List<Group> groups;

    /** @param nextDays the length of the period that follows, for which totals must do too */
    WorkloadLearner(ObservedRota rota, int nextDays, Strictness strictness) {
        this.rota = rota;
        this.nextDays = nextDays;
        this.strictness = strictness;
        groups = findGroups();
    }

    /** At least one, the busiest first. */
    List<Group> groups() {
        return groups;
    }

    /** The days that a worker would have had without leave. */
    private double load(int worker) {
        return rota.available(worker) == 0
                ? rota.days()
                : (double) rota.worked(worker) * rota.days() / rota.available(worker);
    }

    private List<Group> findGroups() {
        int most = IntStream.range(0, rota.workers()).map(rota::available).max().orElseThrow();
        double[] loads = IntStream.range(0, rota.workers())
                .filter(worker -> rota.available(worker) >= PRESENT * most)
                .mapToDouble(this::load)
                .sorted()
                .toArray();
        int leastGap = rota.days() < 2 * ObservedRota.WEEK ? 2 : 3;
        double[] cuts = IntStream.range(1, rota.days() < ObservedRota.WEEK ? 0 : loads.length)
                .filter(i -> loads[i] - loads[i - 1] >= Math.max(leastGap, GAP * loads[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> loads[i - 1] - loads[i]))
                .limit(MOST_GROUPS - 1)
                .mapToDouble(i -> (loads[i] + loads[i - 1]) / 2)
                .toArray();
        SortedMap<Long, List<Integer>> byRank = new TreeMap<>();
        for (int worker = 0; worker < rota.workers(); worker++) {
            double load = load(worker);
            byRank.computeIfAbsent(Arrays.stream(cuts).filter(cut -> load < cut).count(), first -> new ArrayList<>())
                    .add(worker);
        }
        boolean turns = loads[loads.length - 1] < TURNS * rota.days();
        List<Group> found = new ArrayList<>();
        for (List<Integer> members : byRank.values()) {
            String name = found.isEmpty()
                    ? (turns ? "full share" : "full-time")
                    : (turns ? "smaller share" : "part-time") + (byRank.size() > 2 ? " " + found.size() : "");
            found.add(new Group(name, members, String.format(Locale.ROOT, "%.1f", share(members) * ObservedRota.WEEK)));
        }
        return found;
    }

    private double share(List<Integer> members) {
        return (double) members.stream().mapToInt(rota::worked).sum()
                / Math.max(1, members.stream().mapToInt(rota::available).sum());
    }

    /** @param common everybody's shortest break. A group's preferred range replaces the common one, and so has its minimum too. */
    List<SpecLine> lines(Group group, RangeRule common) {
        List<SpecLine> lines = new ArrayList<>();
        if (share(group.members()) >= TURNS && rota.knowsWeekdays()) {
            lines.addAll(perWeek(group.members()));
        }
        if (rota.days() >= 2 * ObservedRota.WEEK || lines.isEmpty()) {
            lines.addAll(totals(group.members()));
        }
        lines.addAll(breaks(group.members(), common));
        return lines;
    }

    private List<SpecLine> perWeek(List<Integer> members) {
        Sample sample = new Sample();
        for (int worker : members) {
            for (int first = rota.horizon().startOfWeek(0); first < rota.days(); first += ObservedRota.WEEK) {
                int from = Math.max(0, first);
                int end = Math.min(rota.days(), first + ObservedRota.WEEK);
                int on = rota.count(worker, from, end, cell -> cell > Rota.OFF);
                if (end - from < ObservedRota.WEEK
                        || IntStream.range(from, end).anyMatch(day -> rota.isAway(worker, day))) {
                    sample.addCut(on);
                } else {
                    sample.add(on, on);
                }
            }
        }
        RangeRule rule = new RangeRule("on per week", sample, "weeks");
        if (sample.uncut() > 0 && sample.usualMax() < ObservedRota.WEEK) {
            boolean reached = 4 * sample.atMax() >= sample.uncut();
            // Nearly every rota has a day off in each week, so only a limit that is often reached, or a lower one, says
            // anything.
            if (sample.max() < ObservedRota.WEEK - (reached ? 0 : 1)) {
                rule.atMost(sample.max(), reached && sample.uncut() >= Sample.ENOUGH && strictness.holdsMaximums());
            }
            if (sample.usualMax() < sample.max()) {
                rule.atMost(sample.usualMax(), false);
            }
            if (sample.usualMax() - sample.usualMin() <= 1 || rota.days() < 2 * ObservedRota.WEEK) {
                rule.atLeast(sample.usualMin(), false);
            }
        }
        return rule.lines();
    }

    /** A maximum of days off stands for the minimum of days on, since leave then counts towards it. */
    private List<SpecLine> totals(List<Integer> members) {
        double scale = (double) nextDays / rota.days();
        int most = members.stream().mapToInt(rota::worked).max().orElseThrow();
        int fewest = fewest(members);
        // The next period has no leave yet, and no more work than this one had.
        double all = groups.stream()
                .mapToDouble(
                        each -> (double) fewest(each.members()) * each.members().size())
                .sum();
        int asked = (int) (fewest
                * Math.min(
                        1, IntStream.range(0, rota.workers()).map(rota::worked).sum() / Math.max(1, all)));
        int off = Math.max(rota.days() - asked, nextDays - (int) (asked * scale));
        String of = " of " + rota.days() + " days";
        String widened = "; the next period has " + nextDays;
        int on = Math.max(most, (int) Math.ceil(most * scale));
        List<SpecLine> lines = new ArrayList<>();
        if (most < rota.days()) {
            lines.add(SpecLine.preferred(
                    "total on",
                    SpecLine.range(new Range(0, on)),
                    COST,
                    "nobody worked more than " + most + of + (on > most ? widened : "")));
        }
        if (asked > 0) {
            lines.add(SpecLine.preferred(
                    "total off",
                    SpecLine.range(new Range(0, off)),
                    COST,
                    "nobody had more than " + (rota.days() - fewest) + of + " off, leave aside"
                            + (asked < fewest
                                    ? "; with no leave, each has less work"
                                    : off > rota.days() - asked ? widened : "")));
        }
        return lines;
    }

    /** The least number of days on or away. */
    private int fewest(List<Integer> members) {
        return members.stream()
                .mapToInt(worker -> rota.worked(worker) + rota.days() - rota.available(worker))
                .min()
                .orElseThrow();
    }

    private List<SpecLine> breaks(List<Integer> members, RangeRule common) {
        Sample sample = rota.lengths(members.stream()
                .flatMap(worker -> rota.runs(worker, cell -> cell <= Rota.OFF).stream())
                .filter(run -> IntStream.range(run.first(), run.end()).noneMatch(day -> rota.isAway(run.worker(), day)))
                .toList());
        RangeRule rule = new RangeRule("consecutive off", sample, "runs");
        rule.atLeast(common.preferredMin(), false);
        if (sample.uncut() >= Sample.ENOUGH / 2 && sample.min() > 1 && common.hardMin() < 2) {
            rule.atLeast(2, false);
        }
        if (sample.size() >= Sample.ENOUGH && sample.usualMax() < ObservedRota.WEEK && share(members) >= TURNS) {
            rule.atMost(sample.usualMax(), false);
        }
        return rule.lines();
    }
}
