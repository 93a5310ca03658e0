package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a YAML file and their values. If the file is not sound as a whole, each unindented line is read on its own
 * with the lines below it, so that one fault hides no other.
 *
 * @param flow whether the whole file is in braces
 * @param broken the lines that could not be read, or null if that is all of them
 */
public record YamlTree(
        List<Node.Pair> pairs, boolean flow, @Nullable List<Excerpt> broken) {
    private static final int MAX_BROKEN = 5000;
    private static final Pattern WIDE_SPACE = Pattern.compile("(?<![^ \n:-])[\u2000-\u200A\u3000]");

    public static YamlTree read(SourceText source, Problems problems) {
        String text = withPlainSpaces(source.text());
        List<Fault> faults = new ArrayList<>();
        Tabs tabs = new Tabs(source);
        YamlTree tree;
        try {
            Node root = new Composer(text, tabs, faults).compose(new Cursor(text, 0, text.length(), 0));
            Node.Mapping all = root == null ? null : mapping(root);
            tree = new YamlTree(all == null ? List.of() : all.pairs(), all != null && all.flow(), List.of());
        } catch (Fault.Stop stop) {
            if (stop.fatal) {
                problems.giveUp(Code.YAML, stop.fault.at(), stop.fault.message());
                return new YamlTree(List.of(), false, null);
            }
            faults.clear();
            tree = inParts(text, tabs, faults);
            if (faults.isEmpty() || tree.broken == null) {
                faults = List.of(stop.fault);
                tree = new YamlTree(List.of(), false, null);
            }
        }
        // A tab is reported once, since they rarely come alone.
        Span tab = tree.flow ? null : tabs.firstIn(tree.pairs);
        for (Fault fault : faults) {
            if (!fault.message().equals(Tabs.MESSAGE)) {
                problems.error(Code.YAML, fault.at(), fault.message());
            } else if (tab == null || fault.at().line() < tab.line()) {
                tab = fault.at();
            }
        }
        if (tab != null) {
            problems.error(Code.YAML, tab, Tabs.MESSAGE);
        }
        return tree;
    }

    /** Tabs and no-break spaces become spaces, and so do the wide ones where they can only be layout. */
    private static String withPlainSpaces(String text) {
        String plain = text.replace('\t', ' ').replace('\u00A0', ' ').replace('\u202F', ' ');
        // Looking for each sign first is far faster than the pattern on a large file that has none.
        boolean wide = "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u3000"
                .chars()
                .anyMatch(space -> plain.indexOf(space) >= 0);
        return wide ? WIDE_SPACE.matcher(plain).replaceAll(" ") : plain;
    }

    private static Node.Mapping mapping(Node root) throws Fault.Stop {
        if (root instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw new Fault.Stop(root.span(), YamlErrors.NO_KEY, false);
    }

    private static YamlTree inParts(String text, Tabs tabs, List<Fault> faults) {
        Composer composer = new Composer(text, tabs, faults);
        List<Node.Pair> pairs = new ArrayList<>();
        List<Excerpt> broken = new ArrayList<>();
        int line = 0;
        for (int start = 0; start < text.length() && broken.size() <= MAX_BROKEN; ) {
            if (text.charAt(start) == '{') {
                return new YamlTree(List.of(), true, null);
            }
            int firstLine = line;
            int end = start;
            do {
                end = endOfLine(text, end) + 1;
                line++;
            } while (end < text.length() && (" \n#-:]}".indexOf(text.charAt(end)) >= 0));
            try {
                Node part = composer.compose(new Cursor(text, start, Math.min(end, text.length()), firstLine));
                pairs.addAll(part == null ? List.of() : mapping(part).pairs());
            } catch (Fault.Stop stop) {
                if (stop.fatal) {
                    return new YamlTree(List.of(), false, null);
                }
                faults.add(stop.fault);
                addLines(text.substring(start, Math.min(end, text.length())), firstLine, broken);
            }
            start = end;
        }
        return new YamlTree(pairs, false, broken);
    }

    /** A line that is indented by mistake may be a statement too. */
    private static void addLines(String part, int firstLine, List<Excerpt> broken) {
        Iterator<String> lines = part.lines().limit(MAX_BROKEN).iterator();
        for (int line = firstLine + 1; lines.hasNext(); line++) {
            broken.add(new Excerpt(new Span(line, 1, line, 1), lines.next().strip()));
        }
    }

    private static int endOfLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
