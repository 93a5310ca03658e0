package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.SourceRef;

/** A line of an input, or the place of one, with what is said about it. No folder is named. */
record QuotedLine(String place, String text, String remark) {
    static QuotedLine of(Roster roster, SourceRef rule, String remark) {
        String file = rule.file().equals(roster.staff().source().file()) ? "" : UserText.fileName(rule.file()) + " ";
        return new QuotedLine(file + "line " + rule.line(), UserText.clipped(rule.text(), 200), remark);
    }
}
