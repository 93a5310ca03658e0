package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.report.words.UserText;

/** A line of an input, or the place of one, with what is said about it. No folder is named. */
record Line(String place, String text, String remark) {
    static Line of(Roster roster, Rule rule, String remark) {
        String file = rule.file().equals(roster.staff().rule().file()) ? "" : UserText.fileName(rule.file()) + " ";
        return new Line(file + "line " + rule.line(), UserText.clipped(rule.text(), 200), remark);
    }
}
