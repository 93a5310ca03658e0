package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Edits the items of a YAML list or block, be they in brackets or one a line. Comments between them stay. */
public final class YamlLists {

    private final Splicer text;

    public YamlLists(Splicer text) {
        this.text = text;
    }

    /** Takes some of the items in brackets or braces out, each with a comma. */
    public void removeInFlow(List<Span> items, Set<Span> gone) {
        int lastKept = items.size() - 1;
        while (lastKept >= 0 && gone.contains(items.get(lastKept))) {
            lastKept--;
        }
        for (int i = 0; i < items.size(); i++) {
            Span item = items.get(i);
            Span comma = commaAfter(item);
            if (gone.contains(item)) {
                cut(withAnchor(item));
            }
            if (comma != null && (gone.contains(item) || (i == lastKept && i < items.size() - 1))) {
                if (i >= lastKept && (i + 1 == items.size() || items.get(i + 1).line() > comma.line())) {
                    text.replace(comma, "");
                } else {
                    cut(comma);
                }
            }
        }
    }

    /** Takes out an item of a list that has one a line. */
    public void removeWithDash(Span item) {
        int line = dashLine(item);
        cut(new Span(line, dashColumn(line), item.endLine(), item.endColumn()));
    }

    /** Adds items after one of a list that has one a line. */
    void addWithDashes(Span after, List<String> items) {
        String dash = " ".repeat(dashColumn(dashLine(after)) - 1) + "- ";
        items.forEach(item -> text.addLineAfter(after.endLine(), dash + item));
    }

    /** Takes out a stretch, but leaves the space that a comment after it needs. */
    public void cut(Span span) {
        Span rest = new Span(span.endLine(), span.endColumn(), span.endLine(), text.width(span.endLine()) + 1);
        boolean first = text.indentation(span.line()).length() == span.column() - 1;
        if (!first && text.text(rest).strip().startsWith("#")) {
            text.replace(span, "");
        } else {
            text.erase(span);
        }
    }

    /** The stretch with an anchor or tag that stands right before it. */
    Span withAnchor(Span span) {
        int start = span.column();
        for (int column = start - 1; column >= 1 && "[{,:".indexOf(text.sign(span.line(), column)) < 0; column--) {
            int sign = text.sign(span.line(), column);
            start = sign == '&' || sign == '!' ? column : start;
        }
        return new Span(span.line(), start, span.endLine(), span.endColumn());
    }

    private int dashLine(Span item) {
        int line = item.line();
        while (line > 1 && text.sign(line, dashColumn(line)) != '-') {
            line--;
        }
        return line;
    }

    private int dashColumn(int line) {
        return text.indentation(line).length() + 1;
    }

    /** There is always a comma or a closing bracket to find. */
    private @Nullable Span commaAfter(Span item) {
        int line = item.endLine();
        for (int column = item.endColumn(); ; column++) {
            int sign = text.sign(line, column);
            if (sign == '\n' || sign == '#') {
                line++;
                column = 0;
            } else if (sign == ',' || sign == ']' || sign == '}') {
                return sign == ',' ? new Span(line, column, line, column + 1) : null;
            }
        }
    }
}
