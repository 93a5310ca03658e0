package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Fixed;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.StringJoiner;

/** Tells why a roster has no schedule: the place, a sentence, the argument, and the lines that it rests on. */
public final class CertificateText {
    private static final int MOST_RULES = 30;

    private CertificateText() {}

    public static String of(Roster roster, Certificate certificate) {
        Argument argument = argue(roster, certificate);
        Rule place = argument.place();
        return UserText.place(place.file(), place.line(), place.column())
                + UserText.title(roster) + " has no schedule: " + argument.sentence() + "\n\n"
                + argument.body() + "\n"
                + cite(certificate.rules(), roster.staff().rule().file());
    }

    private static Argument argue(Roster roster, Certificate certificate) {
        if (certificate instanceof Certificate.Counting counting) {
            return new CountingArgument(roster, counting).tell();
        }
        if (certificate instanceof Certificate.Worker worker) {
            return noLine(roster, worker);
        }
        Certificate.Search search = (Certificate.Search) certificate;
        return new Argument(
                search.rules().isEmpty()
                        ? roster.staff().rule()
                        : search.rules().get(0),
                "some of its rules cannot be kept together.",
                "  A full search found no way for " + Words.count(roster.workers(), "worker")
                        + " to keep all of these lines.\n  "
                        + (search.minimal() ? "Each of them plays a part:" : "Some may play no part:") + "\n");
    }

    /** Points at the worker's own line where the clash has one, since the common bounds may suit everyone else. */
    private static Argument noLine(Roster roster, Certificate.Worker certificate) {
        Terms terms = roster.staff().cohortOf(certificate.worker()).terms();
        List<Rule> candidates = new ArrayList<>();
        for (Fixed fixed : terms.fixed()) {
            candidates.add(fixed.rule());
        }
        History before = terms.before();
        if (before != null) {
            candidates.add(before.rule());
        }
        candidates.retainAll(new HashSet<>(certificate.rules()));
        candidates.addAll(certificate.rules());
        candidates.add(roster.staff().rule());
        String name = UserText.worker(roster, certificate.worker());
        return new Argument(
                candidates.get(0),
                "the rules for " + name + " cannot all be kept.",
                "  Whatever the requests are, every way to work the " + Words.count(roster.days(), "day")
                        + " breaks one of these lines:\n");
    }

    private static String cite(List<Rule> rules, String spec) {
        List<Rule> shown = rules.subList(0, Math.min(rules.size(), MOST_RULES));
        int width = 0;
        for (Rule rule : shown) {
            width = Math.max(width, label(rule, spec).length());
        }
        StringJoiner lines = new StringJoiner("\n");
        for (Rule rule : shown) {
            String margin = "  " + Words.padLeft(label(rule, spec), width) + " | ";
            lines.add(margin + UserText.clipped(rule.text(), Math.max(20, Words.WIDTH - margin.length())));
        }
        if (shown.size() < rules.size()) {
            lines.add("  and " + Words.count(rules.size() - shown.size(), "more line") + ", listed in the JSON result");
        }
        return lines.toString();
    }

    private static String label(Rule rule, String spec) {
        return (rule.file().equals(spec) ? "" : UserText.printable(rule.file()) + ":") + rule.line();
    }
}
