package io.github.dodosp.internal.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a tiny spec says of its workers. A set of workers is a bit for each. */
final class Entries {
    /** Where an entry stands, from the weakest to the one that overrides the others. */
    enum Level {
        ALL,
        GROUP,
        OWN
    }

    /** @param block the words before the block's brace */
    record Scope(Level level, String block, int workers) {
        boolean has(int worker) {
            return (workers >> worker & 1) == 1;
        }
    }

    record Bounded(Scope scope, LineRule rule, Price price) {
        boolean competesWith(Bounded other) {
            return rule.measure() != null
                    && rule.measure().equals(other.rule.measure())
                    && price.isHard() == other.price.isHard();
        }
    }

    record Team(String name, int workers) {}

    /** @param team null for all workers */
    record Request(DayKind kind, @Nullable Team team, DayList days, Limits limits, Price price) {
        String block() {
            return "requests" + (kind.equals(DayKind.ON) ? "" : " on " + kind.name())
                    + (team == null ? "" : " for " + team.name());
        }

        boolean competesWith(Request other) {
            return block().equals(other.block()) && price.isHard() == other.price.isHard();
        }
    }

    record Company(Scope scope, Team team, Price price) {}

    record Apart(int workers, Price price) {}

    /** @param about the same for wishes that replace each other */
    record Preference(int worker, String about, DayKind kind, DayList days, Price price) {}

    final List<Team> teams = new ArrayList<>();
    final List<Bounded> bounds = new ArrayList<>();
    final List<Request> requests = new ArrayList<>();
    final List<Company> companies = new ArrayList<>();
    final List<Apart> aparts = new ArrayList<>();
    final List<Preference> wishes = new ArrayList<>();
    final Map<Integer, DayList> leave = new TreeMap<>();
    final Map<Integer, DayList> employed = new TreeMap<>();

    /** A value for each day, oldest first. */
    final Map<Integer, List<Integer>> history = new TreeMap<>();

    static String name(int worker) {
        return "W" + (worker + 1);
    }

    static Scope own(int worker) {
        return new Scope(Level.OWN, "worker " + name(worker), 1 << worker);
    }

    private static String names(int workers) {
        return IntStream.range(0, Integer.SIZE)
                .filter(worker -> (workers >> worker & 1) == 1)
                .mapToObj(Entries::name)
                .collect(Collectors.joining(", "));
    }

    /** One entry to a line, so that each has a place of its own. */
    List<String> statements(Setting setting) {
        List<String> lines = new ArrayList<>();
        BiConsumer<String, String> add = (block, entry) -> lines.add(block + " { " + entry + " }");
        teams.forEach(team -> lines.add("group " + team.name() + ": " + names(team.workers())));
        requests.forEach(each -> add.accept(
                each.block(),
                each.price().around(each.days().text() + ": " + each.limits().text())));
        aparts.forEach(each -> lines.add(each.price().around("apart: " + names(each.workers()))));
        bounds.forEach(each ->
                add.accept(each.scope().block(), each.price().around(each.rule().text())));
        companies.forEach(each -> add.accept(
                each.scope().block(), each.price().around("with: " + each.team().name())));
        wishes.forEach(each -> add.accept(
                own(each.worker()).block(),
                each.price().around(each.kind().name() + ": " + each.days().text())));
        leave.forEach((worker, days) -> add.accept(own(worker).block(), "leave: " + days.text()));
        employed.forEach((worker, days) -> add.accept(own(worker).block(), "employed: " + days.text()));
        history.forEach((worker, values) -> add.accept(own(worker).block(), "before: " + runs(setting, values)));
        return lines;
    }

    private static String runs(Setting setting, List<Integer> values) {
        StringJoiner runs = new StringJoiner(", ");
        int first = 0;
        for (int end = 1; end <= values.size(); end++) {
            if (end == values.size() || !values.get(end).equals(values.get(first))) {
                runs.add(setting.kind(values.get(first)).name() + " " + (end - first));
                first = end;
            }
        }
        return runs.toString();
    }
}
