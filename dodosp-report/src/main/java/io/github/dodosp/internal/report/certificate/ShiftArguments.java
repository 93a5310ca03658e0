package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Tells the certificates of a roster with shifts, or with any other rule that the on/off arguments do not know. */
final class ShiftArguments {
    private static final int MOST_TERMS = 14;

    private final Roster roster;
    private final DayPhrases phrases;

    ShiftArguments(Roster roster) {
        this.roster = roster;
        phrases = new DayPhrases(roster.horizon());
    }

    /** 1 if all weights are 1, -1 if all are -1, and 0 for any others. */
    private static int sign(Certificate.Counting counting) {
        int first = counting.weights().get(0).weight();
        return Math.abs(first) == 1 && counting.weights().stream().allMatch(weight -> weight.weight() == first)
                ? first
                : 0;
    }

    static Shortfall shortfall(Certificate.Counting counting) {
        return sign(counting) < 0
                ? new Shortfall(
                        "The workers must fill",
                        -counting.granted(),
                        "The requests have room for",
                        -counting.need(),
                        "Places")
                : new Shortfall(
                        "The requests need",
                        counting.need(),
                        "The workers can give",
                        counting.granted(),
                        sign(counting) > 0 ? "Places" : "Points");
    }

    Explanation counting(Certificate.Counting counting) {
        int sign = sign(counting);
        DaySet days = CountingProof.daysOf(counting.weights());
        List<Part> parts = new ArrayList<>();
        if (sign == 0) {
            parts.add(
                    new Part.Paragraph(
                            "Give each worker who counts towards one of these requests the points shown, and none for anything else."));
        }
        parts.add(requests(counting, sign));
        parts.add(workers(counting, sign));
        String named = phrases.of(days);
        String what = "the requests for " + (named.length() <= 48 ? named : Words.count(days.size(), "day"));
        String headline = sign > 0
                ? what + " need more than the workers can give."
                : sign < 0
                        ? "the workers must do more than " + what + " have room for."
                        : what + " cannot be met together.";
        Certificate.Weight first = counting.weights().stream()
                .max(Comparator.comparing(weight -> weight.weight() > 0))
                .orElseThrow();
        Bound request = row(first).at(first.day());
        return new Explanation(
                request == null ? roster.staff().source() : request.source(),
                headline,
                parts,
                Quote.all(roster, counting.rules()),
                days);
    }

    private Requests row(Certificate.Weight weight) {
        return roster.rows().stream()
                .filter(row -> weight.isOn(row) && row.hasBound(Bound::isHard))
                .findFirst()
                .orElseThrow();
    }

    private int asked(Certificate.Weight weight) {
        Requests row = row(weight);
        return weight.weight() > 0
                ? row.range(weight.day()).min()
                : Math.min(row.range(weight.day()).max(), roster.workers(row));
    }

    private Part requests(Certificate.Counting counting, int sign) {
        Map<List<Object>, List<Certificate.Weight>> alike = new LinkedHashMap<>();
        counting.weights()
                .forEach(weight -> alike.computeIfAbsent(
                                List.of(row(weight), weight.weight(), asked(weight)), first -> new ArrayList<>())
                        .add(weight));
        List<Part.Term> terms = new ArrayList<>();
        for (List<Certificate.Weight> same : alike.values()) {
            Certificate.Weight weight = same.get(0);
            String group = weight.group();
            String kind = weight.shift() == null ? "on duty" : UserText.clipped(weight.shift(), 30);
            terms.add(new Part.Term(
                    Words.count(same.size(), "day")
                            + (weight.weight() > 0 ? " x at least " : " x at most ")
                            + asked(weight)
                            + (sign == 0 ? " x " + (weight.weight() > 0 ? "+" : "") + weight.weight() : ""),
                    (long) same.size() * asked(weight) * (sign == 0 ? weight.weight() : 1),
                    kind + (group == null ? "" : " of " + UserText.group(group)) + ", "
                            + phrases.of(CountingProof.daysOf(same))));
        }
        String lead = sign > 0
                ? "The requests need " + Words.count(counting.need(), "place") + " filled:"
                : sign < 0
                        ? "The requests have room for " + Words.count(-counting.need(), "place") + ":"
                        : "A schedule that meets the requests scores at least " + counting.need() + ":";
        return new Part.Sum(lead, fewEnough(terms, "requests"), "");
    }

    private Part workers(Certificate.Counting counting, int sign) {
        int turn = sign < 0 ? -1 : 1;
        boolean ring = roster.workers() > 1 && roster.edgesKeeping(counting.rules()::contains) == Edges.ROTATING;
        Map<Long, List<Cohort>> byBest = new TreeMap<>(Comparator.reverseOrder());
        counting.shares()
                .forEach(share -> byBest.computeIfAbsent(turn * share.best(), first -> new ArrayList<>())
                        .add(share.cohort()));
        List<Part.Term> terms = new ArrayList<>();
        byBest.forEach((best, cohorts) -> terms.add(
                ring
                        ? new Part.Term("1 rotation x " + best, best, "its " + roster.workers() + " lines, joined up")
                        : new Part.Term(
                                Words.count(WorkerNameList.count(cohorts), "worker") + " x " + best,
                                WorkerNameList.count(cohorts) * best,
                                WorkerNameList.names(roster, cohorts, 6))));
        String lead = "Under the lines below, the workers "
                + (sign > 0 ? "can fill at most:" : sign < 0 ? "must fill at least:" : "can score at most:");
        return new Part.Sum(
                lead,
                fewEnough(terms, "workers"),
                "That makes " + turn * counting.granted() + ", which is " + (counting.need() - counting.granted())
                        + (sign < 0 ? " more than " : " short of ") + turn * counting.need() + ".");
    }

    private static List<Part.Term> fewEnough(List<Part.Term> terms, String others) {
        if (terms.size() <= MOST_TERMS + 1) {
            return terms;
        }
        List<Part.Term> shown = new ArrayList<>(terms.subList(0, MOST_TERMS));
        shown.add(new Part.Term(
                "other " + others,
                terms.stream().skip(MOST_TERMS).mapToLong(Part.Term::value).sum(),
                ""));
        return shown;
    }

    Explanation worker(Certificate.Worker clash) {
        WorkerRules all = roster.staff().cohortOf(clash.worker()).rules();
        Set<SourceRef> cited = Set.copyOf(clash.rules());
        Set<SourceRef> common = roster.staff().common().sources();
        List<SourceRef> own = clash.rules().stream()
                .filter(rule -> !common.contains(rule) && !rule.equals(roster.edgesSource()))
                .toList();
        boolean everyone = roster.staff().cohorts().size() == 1 && own.isEmpty();
        String name = everyone ? "everyone" : UserText.worker(roster, clash.worker());
        List<String> clauses = new ArrayList<>();
        for (FixedDayRule line : all.fixed()) {
            if (cited.contains(line.source()) && !line.days().isEmpty()) {
                clauses.add(LimitWords.verb(line.kind()) + " " + phrases.on(line.days()));
            }
        }
        LineFrame frame = roster.frame(all);
        for (BoundedMeasure each : all.bounds()) {
            if (each.bound().isHard() && cited.contains(each.bound().source())) {
                clauses.add(UserText.printable(
                        each.measure() instanceof Assignment days
                                ? "must " + days.deed() + " " + phrases.on(days.days())
                                : each.measure().demand(each.bound().range(), frame)));
            }
        }
        String after = all.before() != null && cited.contains(all.before().source())
                ? ", after the days before the roster"
                : "";
        List<Part> parts = List.of(
                new Part.Items(
                        (roster.horizon().past() > 0 ? "The spec and the past say that " : "The spec says that ")
                                + name,
                        clauses),
                new Part.Paragraph(
                        "No choice of days keeps " + (clauses.size() == 1 ? "this" : "all of this") + after + "."));
        SourceRef place = !own.isEmpty()
                ? own.get(0)
                : clash.rules().isEmpty()
                        ? roster.staff().source()
                        : clash.rules().get(0);
        return new Explanation(
                place,
                everyone
                        ? "nobody can keep the bounds, whatever the requests are."
                        : "the rules for " + name + " cannot all be kept.",
                parts,
                Quote.all(roster, clash.rules()),
                DaySet.EMPTY);
    }
}
