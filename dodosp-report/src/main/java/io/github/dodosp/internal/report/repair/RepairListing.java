package io.github.dodosp.internal.report.repair;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Repair;
import java.util.List;
import java.util.StringJoiner;

/** What {@code repair} says of one spec that has repairs. */
public record RepairListing(String spec, Result.Solved solved, RepairCommands commands) {
    /** Every repair with its diff, of which there is one for each. */
    public String all(List<String> diffs) {
        StringJoiner text = new StringJoiner("\n\n");
        text.add(Words.heading(
                UserText.printable(spec) + ": " + UserText.title(solved.roster()) + " has no schedule.",
                RepairText.lead(diffs.size()) + ":"));
        for (int number = 1; number <= diffs.size(); number++) {
            text.add(one(number, diffs.get(number - 1)));
        }
        text.add(
                solved.outcome().cutShort()
                        ? "The time limit ended the search for repairs. To pick one, run this again with a higher limit."
                        : diffs.size() == 1
                                ? "To make it:\n  " + commands.repair(spec, "1")
                                : "To make the one with the number N:\n  " + commands.repair(spec, "N"));
        return text.toString();
    }

    /** The repair that was made, and what is left to do if a schedule is {@code committed} beside the spec. */
    public String applied(int number, String diff, boolean committed) {
        return Words.heading(
                        UserText.printable(spec) + ": this change has been made,",
                        "and " + UserText.title(solved.roster()) + " now has a schedule.")
                + "\n\n" + one(number, diff)
                + (committed
                        ? "\n\nThe committed schedule is as it was. To make it fit:\n  " + commands.update(spec)
                        : "");
    }

    private String one(int number, String diff) {
        Repair repair = solved.repairs().get(number - 1).repair();
        return RepairText.numbered("", number, RepairText.steps(solved.roster(), repair)) + "\n\n" + diff;
    }
}
