package io.github.dodosp.internal.report.markdown;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.certificate.Detail;
import io.github.dodosp.internal.report.certificate.Explanation;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.report.text.ExplanationText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The verdict, and below it the schedule, the certificates with their repairs, or the broken rules. */
public final class MarkdownReport {
    public static final String OPENING = "<!-- Written by dodosp. -->\n";

    private static final int MOST_BREACHES = 100;

    private static final int MOST_RULES = 30;

    private final Appendable out;

    private MarkdownReport(Appendable out) {
        this.out = out;
    }

    /** Names no folder, so that it reads the same wherever the spec lies. */
    public static void write(Result result, Appendable out) throws IOException {
        MarkdownReport report = new MarkdownReport(out);
        if (result.answer() instanceof Result.Violated violated) {
            report.violated(violated);
        } else if (result.answer() instanceof Result.Solved solved) {
            report.solved(solved);
        } else {
            throw new IllegalStateException(result.file() + " has no verdict to write");
        }
    }

    private void solved(Result.Solved solved) throws IOException {
        Roster roster = solved.roster();
        title(roster);
        Schedule schedule = solved.schedule();
        if (schedule != null) {
            block("**Feasible.** A schedule for " + Words.count(roster.workers(), "worker") + " over "
                    + Words.count(roster.days(), "day")
                    + (roster.shifts().areDeclared()
                            ? ": `.` off, `lv` leave, and these shifts."
                            : ": `X` on, `.` off, `L` leave."));
            new ScheduleTables(roster, schedule, out).write();
            if (solved.costs() != null) {
                costs(roster, solved.costs());
            }
        } else if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            infeasible(solved, infeasible.certificate());
        } else {
            block("**Undecided.** Neither a schedule nor a proof that there is none was found.");
        }
    }

    private void costs(Roster roster, Costs costs) throws IOException {
        block("## Cost: " + Words.number(costs.total()));
        block(CostText.headline(costs));
        List<Costs.OfRule> rules = costs.byRule();
        if (!rules.isEmpty()) {
            block("| Cost | Rule | Place | Broken | For example |\n| --: | --- | --- | --: | --- |");
        }
        for (Costs.OfRule rule : rules.subList(0, Math.min(rules.size(), MOST_RULES))) {
            Stream<String> cells = Stream.of(
                    UserText.clipped(rule.rule().text(), 60),
                    CostText.place(roster, rule.rule()),
                    Words.count(rule.items().size(), "time"),
                    rule.items().get(0).breach().message());
            out.append(Markup.row(Long.toString(rule.cost()), cells.map(Markup::text)))
                    .append('\n');
        }
        if (rules.size() > MOST_RULES) {
            block("The first " + MOST_RULES + " of " + rules.size()
                    + " rules are shown. The JSON result has them all.");
        }
    }

    private void infeasible(Result.Solved solved, Certificate first) throws IOException {
        Outcome outcome = solved.outcome();
        Size size = outcome.size();
        block("**Infeasible.** There is no schedule" + (size == null ? "." : " for any number of workers."));
        if (solved.commitment() != null) {
            block("The frozen days of the committed schedule count as fixed days.");
        }
        if (size == null) {
            List<Certificate> all = Stream.concat(Stream.of(first), outcome.moreCertificates().stream())
                    .toList();
            for (int index = 0; index < all.size(); index++) {
                proof(
                        all.size() == 1 ? "Why" : "Conflict " + (index + 1) + " of " + all.size(),
                        solved.roster(),
                        all.get(index));
            }
        } else {
            for (Size.Refusal refusal : Stream.concat(Stream.ofNullable(size.below()), Stream.ofNullable(size.above()))
                    .toList()) {
                proof(
                        "With " + Words.count(refusal.roster().workers(), "worker"),
                        refusal.roster(),
                        refusal.certificate());
            }
        }
        if (!outcome.repairs().isEmpty()) {
            block("## What would work");
            block(Markup.block(RepairText.list(solved.roster(), outcome.repairs())));
        }
    }

    private void proof(String heading, Roster roster, Certificate certificate) throws IOException {
        Explanation explanation = Explanation.of(roster, certificate);
        block("## " + heading);
        block("In short: " + Markup.text(explanation.headline()));
        block(Markup.block(ExplanationText.body(roster, explanation, Detail.FULL)));
    }

    private void violated(Result.Violated violated) throws IOException {
        List<ViolationMessage> breaches = violated.breaches();
        title(violated.roster());
        block("**Violated.** The committed schedule breaks the rules in " + Words.count(breaches.size(), "place")
                + ".");
        block("| What is wrong | Rule | Place |\n| --- | --- | --- |");
        for (ViolationMessage breach : breaches.subList(0, Math.min(breaches.size(), MOST_BREACHES))) {
            SourceRef rule = breach.source();
            Stream<String> cells = Stream.of(
                    UserText.clipped(rule.text(), 60), UserText.fileName(rule.file()) + ", line " + rule.line());
            out.append(Markup.row(Markup.text(breach.message()), cells.map(Markup::text)))
                    .append('\n');
        }
        if (breaches.size() > MOST_BREACHES) {
            block("The first " + MOST_BREACHES + " are shown. The JSON result has them all.");
        }
        block("To mend it with the fewest changes, run `mvn dodosp:update` or `dodosp update`.");
    }

    private void title(Roster roster) throws IOException {
        out.append(OPENING);
        block("# " + Markup.text(roster.title()));
    }

    private void block(String text) throws IOException {
        out.append('\n').append(text).append('\n');
    }
}
