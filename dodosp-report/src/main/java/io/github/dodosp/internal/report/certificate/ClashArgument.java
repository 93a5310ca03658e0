package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Tells why one worker has no line, whatever the requests are. */
final class ClashArgument {
    private final Roster roster;
    private final Certificate.Worker clash;
    private final WorkerRules workerRules;
    private final List<Limit> limits;
    private final LimitWords words;
    private final Detail detail;
    private final boolean ring;
    private final boolean everyone;
    private final String name;

    ClashArgument(Roster roster, Certificate.Worker clash, Detail detail) {
        this.detail = detail;
        this.roster = roster;
        this.clash = clash;
        workerRules = roster.staff().cohortOf(clash.worker()).rules();
        limits = clash.limits();
        words = new LimitWords(roster, workerRules, new DayPhrases(roster.horizon(), detail.stretches));
        ring = roster.edgesKeeping(clash.rules()::contains) == Edges.ROTATING;
        everyone = ring
                || (clash.alike() + 1 == roster.workers()
                        && roster.staff().common().sources().containsAll(ownRules()));
        name = everyone ? "everyone" : UserText.worker(roster, clash.worker());
    }

    private List<SourceRef> ownRules() {
        return clash.rules().stream()
                .filter(rule -> !rule.equals(roster.edgesSource()))
                .toList();
    }

    Explanation explain() {
        Range window = clash.window();
        List<Part> parts = new ArrayList<>();
        List<String> clauses = words.clauses(limits, day -> window == null || window.contains(day));
        if (clauses.isEmpty()) {
            parts.add(new Part.Paragraph("Whatever the requests are, every choice of days "
                    + (roster.shifts().areDeclared() ? "and shifts" : "on and off")
                    + " breaks one of the lines below."));
        } else {
            String source = roster.horizon().past() > 0 ? "The spec and the past say" : "The spec says";
            parts.add(new Part.Items(source + " that " + name, clauses));
            parts.addAll(
                    OnOffRules.fit(roster)
                            ? new ClashConclusion(roster, clash).of(ring)
                            : NearestLine.of(roster, clash, ring, detail));
            if (detail != Detail.BAREST) {
                parts.addAll(RestNote.of(roster, limits, 0));
            }
        }
        if (!everyone && clash.alike() > 0) {
            parts.add(new Part.Paragraph(
                    "The same lines rule out " + Words.count(clash.alike(), "other worker") + " too."));
        }
        DaySet days = DaySet.where(roster.days(), day -> window != null && window.contains(day));
        String where = days.isEmpty() ? "" : " " + new DayPhrases(roster.horizon()).on(days);
        String headline = ring
                ? "no rotation of " + Words.count(roster.workers(), "line") + " keeps its rules."
                : everyone
                        ? "nobody can keep the bounds, whatever the requests are."
                        : "the rules for " + name + " cannot all be kept" + (days.size() == roster.days() ? "" : where)
                                + ".";
        return new Explanation(place(), headline, parts, Quote.all(roster, clash.rules()), days);
    }

    /** The worker's own line where the clash has one, since the common bounds may suit everyone else. */
    private SourceRef place() {
        Set<SourceRef> common = roster.staff().common().sources();
        return ownRules().stream()
                .min(Comparator.comparing(common::contains))
                .orElse(roster.staff().source());
    }
}
