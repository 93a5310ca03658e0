package io.github.dodosp.internal.report.why;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.report.text.ExplanationText;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Alternative;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Says, for each other value of a cell, what is proved about it. */
public final class WhyText {
    private static final int FEW_WORKERS = 6;
    private static final int FEW_CELLS = 8;
    private static final int FEW_PLACES = 4;

    private final WhyResult why;
    private final Roster roster;
    private final DayNames days;
    private final boolean full;

    private WhyText(WhyResult why, boolean full) {
        this.why = why;
        this.full = full;
        roster = why.roster();
        days = new DayNames(roster.horizon());
    }

    /** With long lists cut short. */
    public static String of(WhyResult why) {
        return new WhyText(why, false).text();
    }

    /** With every cell, every cost and every row of a proof. */
    public static String inFull(WhyResult why) {
        return new WhyText(why, true).text();
    }

    private String text() {
        StringJoiner blocks = new StringJoiner("\n\n").add(opening());
        for (Alternative option : why.options()) {
            String head = option.value() == Line.OFF
                    ? "Off: "
                    : roster.shifts().areDeclared() ? name(option.value()) + ": " : "On duty: ";
            blocks.add(
                    option instanceof Alternative.Possible possible
                            ? Words.wrap(head, standing(possible), 2) + costs(possible) + changes(possible)
                            : option instanceof Alternative.Impossible impossible
                                    ? refusal(head, impossible)
                                    : head + "undecided. Neither a schedule nor a proof was found in the time limit.");
        }
        if (why.savingIfKept() > 0) {
            blocks.add(Words.wrap(
                    "",
                    "The schedule is not the cheapest as it is: with this cell unchanged, another costs "
                            + Words.number(why.savingIfKept()) + " less.",
                    0));
        }
        if (why.cutShort()) {
            blocks.add("The time limit ended a search. With more time, these answers may be sharper.");
        }
        return blocks.toString();
    }

    private String opening() {
        CommittedScheduleStatus committed = why.solved().commitment();
        Costs costs = why.solved().costs();
        String has = why.isLeave()
                ? "has leave"
                : why.value() == Line.OFF
                                && roster.staff()
                                        .cohortOf(why.worker())
                                        .rules()
                                        .notEmployed()
                                        .contains(why.day())
                        ? "is not employed"
                        : why.value() == Line.OFF
                                ? "is off"
                                : roster.shifts().areDeclared() ? "has " + name(why.value()) : "is on duty";
        return Words.heading(
                        UserText.printable(why.result().file()) + ":",
                        UserText.worker(roster, why.worker()) + " " + has + " on " + days.day(why.day()) + " in "
                                + (committed == null
                                        ? "the schedule that `generate` gives."
                                        : UserText.printable(committed.file()) + "."))
                + (costs == null ? "" : "\n" + Words.paragraph(CostText.headline(costs)));
    }

    private String standing(Alternative.Possible option) {
        String extra = Words.number(Math.abs(option.extra()));
        if (option.extra() == 0) {
            return roster.hasPreferredRules() ? "as good. The cost stays the same." : "as good. It keeps every rule.";
        }
        if (option.extra() < 0) {
            return "cheaper, by " + (option.isExact() ? "exactly " : "at least ") + extra + ".";
        }
        if (option.isExact()) {
            return "costs exactly " + extra + " more.";
        }
        return option.leastExtra() > 0
                ? "costs from " + Words.number(option.leastExtra()) + " to " + extra
                        + " more. This is the best that was found."
                : "possible. The best that was found costs " + extra
                        + " more, but it is not proved that it must cost more.";
    }

    private String costs(Alternative.Possible option) {
        return places("+", "added", why.costsOnlyIn(option.schedule(), why.schedule()))
                + places("-", "saved", why.costsOnlyIn(why.schedule(), option.schedule()));
    }

    private String places(String sign, String fate, Costs costs) {
        List<Costs.Item> items = new ArrayList<>(costs.items());
        items.sort(Comparator.comparingLong(item -> -item.cost()));
        int shown = shown(items.size(), FEW_PLACES);
        StringBuilder text = new StringBuilder();
        for (Costs.Item item : items.subList(0, shown)) {
            SourceRef rule = item.breach().source();
            text.append('\n')
                    .append(Words.wrap(
                            "  " + sign + Words.number(item.cost()) + " ",
                            fate + " for " + CostText.place(roster, rule) + " (" + UserText.clipped(rule.text(), 60)
                                    + "): " + (sign.equals("-") ? "at present, " : "")
                                    + item.breach().message(),
                            6));
        }
        if (shown < items.size()) {
            long rest = new Costs(items.subList(shown, items.size()), null).total();
            text.append("\n  " + sign + Words.number(rest) + " " + fate + " in "
                    + Words.count(items.size() - shown, "more place") + ", which `--verbose` lists");
        }
        return text.toString();
    }

    private String changes(Alternative.Possible option) {
        List<WhyResult.ChangedCell> all = why.changes(option.schedule());
        if (all.size() == 1) {
            return "\n  No other cell would change.";
        }
        int turn = turn(option.schedule());
        if (turn > 0 && !full) {
            return "\n"
                    + Words.paragraph("It is the same rotation, with each worker " + Words.count(turn, "line")
                            + " further down. That changes " + all.size() + " cells.");
        }
        Map<Integer, List<String>> byWorker = new LinkedHashMap<>();
        for (WhyResult.ChangedCell cell : all) {
            byWorker.computeIfAbsent(cell.worker(), first -> new ArrayList<>())
                    .add(days.day(cell.day()) + " " + name(cell.from()) + " to " + name(cell.to()));
        }
        StringBuilder text = new StringBuilder("\n  " + all.size() + " cells would change:");
        int workers = shown(byWorker.size(), FEW_WORKERS);
        byWorker.entrySet().stream().limit(workers).forEach(each -> {
            List<String> cells = each.getValue();
            int shown = shown(cells.size(), FEW_CELLS);
            text.append('\n')
                    .append(Words.wrap(
                            "    " + UserText.worker(roster, each.getKey()) + ": ",
                            String.join("; ", cells.subList(0, shown))
                                    + (shown < cells.size() ? "; and " + (cells.size() - shown) + " more" : ""),
                            6));
        });
        if (workers < byWorker.size()) {
            text.append("\n    and those of " + Words.count(byWorker.size() - workers, "more worker")
                    + ", which `--verbose` lists");
        }
        return text.toString();
    }

    /** By how many lines another schedule turns the same rotation, or 0 if it is not that. */
    private int turn(Schedule other) {
        int workers = roster.workers();
        return IntStream.range(1, roster.edges() == Edges.ROTATING ? workers : 1)
                .filter(turn -> IntStream.range(0, workers)
                        .allMatch(worker ->
                                other.line(worker).equals(why.schedule().line((worker + turn) % workers))))
                .findFirst()
                .orElse(0);
    }

    private String refusal(String head, Alternative.Impossible option) {
        List<SourceRef> others = option.certificate().rules().stream()
                .filter(rule -> !rule.equals(option.supposed()))
                .toList();
        if (option.certificate() instanceof Certificate.Worker && others.size() == 1) {
            SourceRef rule = others.get(0);
            return Words.wrap(
                    head,
                    "no schedule allows it. It goes against " + CostText.place(roster, rule) + " ("
                            + UserText.clipped(rule.text(), 100) + ").",
                    2);
        }
        Detail detail = full ? Detail.FULL : Detail.BRIEF;
        Explanation explanation =
                Explanation.of(option.roster(), option.certificate(), detail).without(option.supposed());
        return Words.wrap(
                        head,
                        "no schedule allows it. Suppose that the spec asked for it. Then " + explanation.headline(),
                        2)
                + "\n\n" + ExplanationText.body(option.roster(), explanation, detail);
    }

    /** A line that says that one is left out is no shorter than that one. */
    private int shown(int all, int few) {
        return full || all <= few + 1 ? all : few;
    }

    private String name(int value) {
        return UserText.clipped(why.name(value), 40);
    }
}
