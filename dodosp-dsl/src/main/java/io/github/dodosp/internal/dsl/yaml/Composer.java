package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Builds nodes from SnakeYAML's events, and weighs them as they would be with every alias written out. */
final class Composer {
    private static final int MAX_DEPTH = 20;
    private static final int MAX_NODES = 600_000;

    /** More than are ever shown. */
    private static final int MAX_FAULTS = 2_000;

    private static final Pattern HARMLESS_TAG =
            Pattern.compile("!|tag:yaml\\.org,2002:(str|int|float|bool|null|timestamp|seq|map|merge)");

    private final String text;
    private final Tabs tabs;
    private final List<Fault> faults;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int nodes;
    private long signs;
    private int deepest;

    private record Anchored(Node node, int nodes, long signs, int height) {}

    /** Faults that do not stop the reading go to {@code faults}. */
    Composer(String text, Tabs tabs, List<Fault> faults) {
        this.text = text;
        this.tabs = tabs;
        this.faults = faults;
    }

    /** What some lines hold, or null if it is nothing. The anchors of lines that were composed earlier are known. */
    @Nullable
    Node compose(Cursor lines) throws Fault.Stop {
        Parser events = new ParserImpl(lines, new LoaderOptions());
        Node root = null;
        try {
            events.getEvent();
            while (!events.checkEvent(Event.ID.StreamEnd)) {
                Event start = events.getEvent();
                Node node = node(events, 0);
                events.getEvent();
                if (root == null) {
                    root = node.isNothing() ? null : node;
                } else if (!node.isNothing()) {
                    faults.add(new Fault(
                            span(start),
                            "a second spec starts here, but a file holds one; remove this"
                                    + " line, or move the rest to a file of its own"));
                    break;
                }
            }
            return root;
        } catch (MarkedYAMLException e) {
            throw YamlErrors.of(e, text, tabs);
        } catch (YAMLException | IllegalArgumentException e) {
            throw new Fault.Stop(Cursor.span(lines.getMark(), lines.getMark()), YamlErrors.UNREADABLE, false);
        }
    }

    private Node node(Parser events, int depth) throws Fault.Stop {
        NodeEvent event = (NodeEvent) events.getEvent();
        if (event instanceof AliasEvent) {
            return alias(event, depth);
        }
        int nodesBefore = nodes;
        long signsBefore = signs;
        int deepestBefore = deepest;
        deepest = depth;
        weigh(event, 1, event instanceof ScalarEvent scalar ? scalar.getValue().length() : 0, depth);
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar)
                : collection((CollectionStartEvent) event, events, depth);
        if (event.getAnchor() != null) {
            anchors.put(
                    event.getAnchor(), new Anchored(node, nodes - nodesBefore, signs - signsBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node alias(NodeEvent event, int depth) throws Fault.Stop {
        String name = event.getAnchor();
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new Fault.Stop(
                    span(event),
                    Problems.quote("*" + name) + " repeats what is marked "
                            + Problems.quote("&" + name) + ", but nothing complete above it has that mark;"
                            + " text that starts with `*` needs quotes",
                    false);
        }
        weigh(event, anchored.nodes(), anchored.signs(), depth + anchored.height());
        return new Node.Alias(name, anchored.node(), span(event));
    }

    private void weigh(Event event, int moreNodes, long moreSigns, int depth) throws Fault.Stop {
        nodes += moreNodes;
        signs += moreSigns;
        deepest = Math.max(deepest, depth);
        String spec = event instanceof AliasEvent ? "with each `*` alias written out, the file" : "the file";
        if (depth > MAX_DEPTH) {
            throw new Fault.Stop(
                    span(event), spec + " is nested deeper than the limit of " + MAX_DEPTH + " levels", true);
        }
        if (nodes > MAX_NODES) {
            throw new Fault.Stop(
                    span(event), spec + " is above the limit of " + Limits.show(MAX_NODES) + " keys and values", true);
        }
        if (signs > Limits.MEGABYTES << 20) {
            throw new Fault.Stop(span(event), spec + " is larger than the limit of " + Limits.MEGABYTES + " MB", true);
        }
    }

    private Node.Scalar scalar(ScalarEvent event) {
        checkTag(event, event.getTag());
        int end = event.getEndMark().getIndex();
        int start = afterProperties(event, end);
        while (end > start && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\n')) {
            end--;
        }
        Mark first = Cursor.after(text, event.getStartMark(), start);
        String value = event.getValue();
        boolean verbatim = value.length() == end - start && text.startsWith(value, start);
        return new Node.Scalar(
                value,
                verbatim ? value : text.substring(start, end),
                event.isPlain(),
                Cursor.span(first, Cursor.after(text, first, end)));
    }

    /** Where a node starts once its anchor and tag, and the space and comments after them, are passed. */
    private int afterProperties(Event event, int end) {
        int at = event.getStartMark().getIndex();
        while (at < end && "&!# \n".indexOf(text.charAt(at)) >= 0) {
            String stops = text.charAt(at) == '#' ? "\n" : " \n";
            while (at < end && stops.indexOf(text.charAt(at)) < 0) {
                at++;
            }
            at = Math.min(end, at + 1);
        }
        return at;
    }

    private Node collection(CollectionStartEvent start, Parser events, int depth) throws Fault.Stop {
        checkTag(start, start.getTag());
        List<Node> parts = new ArrayList<>();
        while (!events.checkEvent(Event.ID.SequenceEnd) && !events.checkEvent(Event.ID.MappingEnd)) {
            parts.add(node(events, depth + 1));
        }
        Event end = events.getEvent();
        Mark first = Cursor.after(
                text,
                start.getStartMark(),
                afterProperties(start, start.getEndMark().getIndex()));
        Span span = Cursor.span(first, end.getEndMark());
        if (!start.isFlow() && !parts.isEmpty()) {
            span = span.through(parts.get(parts.size() - 1).span());
        }
        if (start.is(Event.ID.SequenceStart)) {
            return new Node.Sequence(List.copyOf(parts), start.isFlow(), span);
        }
        List<Node.Pair> pairs = new ArrayList<>();
        for (int i = 0; i < parts.size(); i += 2) {
            pairs.add(new Node.Pair(key(parts.get(i)), parts.get(i + 1)));
        }
        return new Node.Mapping(List.copyOf(pairs), start.isFlow(), span);
    }

    private static Node.Scalar key(Node key) throws Fault.Stop {
        if (key instanceof Node.Scalar scalar) {
            return scalar;
        }
        throw new Fault.Stop(key.span(), "expected plain words before the `:`, as in `sat, sun: 2`", false);
    }

    private void checkTag(Event event, @Nullable String tag) {
        if (tag != null
                && faults.size() < MAX_FAULTS
                && !HARMLESS_TAG.matcher(tag).matches()) {
            faults.add(new Fault(
                    span(event),
                    Problems.quote(tag.replace("tag:yaml.org,2002:", "!!"))
                            + " has no meaning in a spec; remove it, or put quotes round text that starts with `!`"));
        }
    }

    private static Span span(Event event) {
        return Cursor.span(event.getStartMark(), event.getEndMark());
    }
}
