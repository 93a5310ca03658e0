package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.Set;

/** Edits lists in which a line that ends in a comma goes on in the next. Comments between the items stay. */
public final class CommaLists {
    private static final int WIDTH = 100;

    private final Splicer text;

    public CommaLists(Splicer text) {
        this.text = text;
    }

    /** The items as a list that starts at a column, and goes on in further lines if it is long. */
    public static String join(List<String> items, int column, String indentation) {
        StringBuilder list = new StringBuilder(items.get(0));
        int width = column + list.length();
        for (String item : items.subList(1, items.size())) {
            if (width + item.length() + 2 > WIDTH) {
                list.append(",\n").append(indentation);
                width = indentation.length() + 1;
            } else {
                list.append(", ");
                width += 2;
            }
            list.append(item);
            width += item.length();
        }
        return list.toString();
    }

    /** Puts at least one item in the place of an item of {@code phrase}. */
    void replace(Span phrase, Span item, List<String> items) {
        String indentation = text.indentation(item.line()) + (item.line() == phrase.line() ? "    " : "");
        text.replace(item, join(items, item.column(), indentation));
    }

    /** Takes some of the items that end {@code phrase} out of it, never all. */
    public void remove(Span phrase, List<Span> items, Set<Span> gone) {
        List<Span> kept = items.stream().filter(item -> !gone.contains(item)).toList();
        int lastKept = items.indexOf(kept.get(kept.size() - 1));
        for (int i = 0; i < items.size(); i++) {
            Span item = items.get(i);
            if (i > lastKept) {
                Span previous = items.get(i - 1);
                if (previous.line() == item.line()) {
                    text.replace(text.through(previous, ',').through(item), "");
                } else {
                    text.replace(text.through(previous, ','), "");
                    text.erase(item);
                }
            } else if (gone.contains(item)) {
                text.erase(item.through(text.through(item, ',')));
            }
        }
        if (kept.get(0).line() > phrase.line()) {
            moveHead(phrase, items.get(0), kept.get(0));
        }
    }

    /** The words before a list cannot end a line, so they go down to its first item. */
    private void moveHead(Span phrase, Span first, Span kept) {
        Span head = new Span(phrase.line(), phrase.column(), first.line(), first.column());
        text.erase(head);
        text.replace(
                new Span(kept.line(), 1, kept.line(), kept.column()), text.indentation(head.line()) + text.text(head));
    }
}
