package io.github.dodosp.internal.reference;

import io.github.dodosp.internal.reference.Entries.Apart;
import io.github.dodosp.internal.reference.Entries.Bounded;
import io.github.dodosp.internal.reference.Entries.Company;
import io.github.dodosp.internal.reference.Entries.Preference;
import io.github.dodosp.internal.reference.Entries.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Costs a schedule, given as a value for each worker and day, by the manual's sentences. It shares nothing with the
 * product. A cost of {@link Price#BROKEN} or more means that a hard rule is broken.
 */
final class ReferenceJudge {
    private final Setting setting;
    private final Entries entries;
    private final List<List<Bounded>> rules = new ArrayList<>();
    private final List<int[]> histories = new ArrayList<>();
    private final List<List<Request>> requestsByDay = new ArrayList<>();

    ReferenceJudge(Setting setting, Entries entries, int workers) {
        this.setting = setting;
        this.entries = entries;
        for (int worker = 0; worker < workers; worker++) {
            List<Bounded> own = new ArrayList<>();
            for (Bounded each : entries.bounds) {
                if (each.scope().has(worker)) {
                    own.add(each);
                }
            }
            rules.add(own.stream()
                    .filter(each -> own.stream()
                            .noneMatch(other -> other.competesWith(each)
                                    && other.scope()
                                                    .level()
                                                    .compareTo(each.scope().level())
                                            > 0))
                    .toList());
            histories.add(entries.history.getOrDefault(worker, List.of()).stream()
                    .mapToInt(value -> value)
                    .toArray());
        }
        for (int day = 0; day < setting.days(); day++) {
            List<Request> holding = new ArrayList<>();
            for (Request request : entries.requests) {
                if (request.days().has(day)) {
                    holding.removeIf(request::competesWith);
                    holding.add(request);
                }
            }
            requestsByDay.add(holding);
        }
    }

    long cost(int[][] cells) {
        long cost = 0;
        if (setting.rotates()) {
            int[] ring = new int[cells.length * setting.days()];
            Arrays.setAll(ring, day -> cells[day / setting.days()][day % setting.days()]);
            cost = lineCost(0, ring);
        } else {
            for (int worker = 0; worker < cells.length; worker++) {
                cost += lineCost(worker, cells[worker]);
            }
        }
        return cost + sharedCost(cells, cells.length);
    }

    Timeline timeline(int worker, int[] cells) {
        DayList leave = entries.leave.get(worker);
        DayList employed = entries.employed.getOrDefault(worker, DayList.daily(setting));
        return new Timeline(setting, histories.get(worker), cells, leave == null ? 0 : leave.days(), employed);
    }

    /** Of the rules and wishes that ask nothing of other workers. */
    long lineCost(int worker, int[] cells) {
        Timeline line = timeline(worker, cells);
        long cost = 0;
        for (int day = 0; day < cells.length; day++) {
            cost += line.isLeave(day) && line.isOn(day) ? Price.BROKEN : 0;
            cost += entries.wishes.isEmpty() ? 0 : deniedWishes(worker, day, cells[day]);
        }
        for (Bounded each : rules.get(worker)) {
            cost += cost >= Price.BROKEN ? 0 : each.rule().judge().cost(line, each.price());
        }
        return Math.min(cost, Price.BROKEN);
    }

    private long deniedWishes(int worker, int day, int value) {
        Set<String> settled = new HashSet<>();
        long cost = 0;
        for (int index = entries.wishes.size() - 1; index >= 0; index--) {
            Preference wish = entries.wishes.get(index);
            if (wish.worker() == worker
                    && wish.days().has(day)
                    && settled.add(wish.about())
                    && !wish.kind().has(value)) {
                cost += wish.price().over();
            }
        }
        return cost;
    }

    /** Of requests, {@code apart} and {@code with}: the least that they can cost once the first workers have their lines. */
    long sharedCost(int[][] cells, int settled) {
        long cost = 0;
        for (int day = 0; day < setting.days() && cost < Price.BROKEN; day++) {
            cost += dayCost(cells, settled, day);
        }
        return cost;
    }

    long dayCost(int[][] cells, int settled, int day) {
        int open = (1 << cells.length) - (1 << settled);
        long cost = 0;
        for (Request request : requestsByDay.get(day)) {
            int team = request.team() == null ? -1 : request.team().workers();
            int count = Integer.bitCount(
                    team & having(cells, settled, day, request.kind().values()));
            cost += request.price()
                    .of(
                            count,
                            request.limits().min() - Integer.bitCount(team & open),
                            request.limits().max());
        }
        for (Apart apart : entries.aparts) {
            for (int shift = 1; shift < setting.values(); shift++) {
                cost += apart.price()
                        .of(Integer.bitCount(apart.workers() & having(cells, settled, day, 1 << shift)), 0, 1);
            }
        }
        for (Company company : entries.companies) {
            for (int worker = 0; worker < settled; worker++) {
                int others = (having(cells, settled, day, 1 << cells[worker][day]) | open) & ~(1 << worker);
                if (company.scope().has(worker)
                        && cells[worker][day] != 0
                        && (others & company.team().workers()) == 0) {
                    cost += company.price().over();
                }
            }
        }
        return cost;
    }

    private static int having(int[][] cells, int settled, int day, int values) {
        int workers = 0;
        for (int worker = 0; worker < settled; worker++) {
            workers |= (values >> cells[worker][day] & 1) << worker;
        }
        return workers;
    }
}
