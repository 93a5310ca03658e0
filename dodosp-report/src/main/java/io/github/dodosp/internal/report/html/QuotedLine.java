package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.SourceRef;

/** A line of an input, or the place of one, with what is said about it. No folder is named. */
record QuotedLine(String place, String text, String remark) {
    static QuotedLine of(Roster roster, SourceRef rule, String remark) {

        return new QuotedLine(CostText.place(roster, rule), UserText.clipped(rule.text(), 200), remark);
    }
}
