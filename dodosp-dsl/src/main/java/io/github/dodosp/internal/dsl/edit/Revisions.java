package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.dsl.yaml.Node;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Turns amendments into revisions of keys. Aliases let several statements share a key: a bound or a request is then one
 * rule and changes for all of them, while fixed days change for one worker alone.
 */
final class Revisions {
    private static final int ITEMS_A_KEY = 4;

    private final Map<Span, Node.Pair> pairs = new HashMap<>();
    private final Map<Span, Node.Mapping> parents = new HashMap<>();
    private final IdentityHashMap<Object, SpecIndex.Place> places = new IdentityHashMap<>();

    private final Map<Use, Revision> revisions = new HashMap<>();
    private final Set<Span> revised = new HashSet<>();
    private final Map<String, NewBlock> newBlocks = new LinkedHashMap<>();

    private final Map<Span, Item> items = new HashMap<>();
    private final Set<Map.Entry<Span, String>> newKeys = new HashSet<>();

    /** An item of a key's list, which may be a rule by itself. */
    private record Item(Node.Pair pair, Node.Sequence list, int index) {}

    private record NewBlock(String key, Revision before, StringJoiner entries) {}

    /** A key as the statement with the key {@code user} has it, or as all have it if that is null. */
    private record Use(Span key, @Nullable Span user) {}

    Revisions(ParsedSpec document, List<Node.Pair> top, List<Amendment> amendments) {

        index(new Node.Mapping(top, false, new Span(0, 0, 0, 0)));
        for (Statement statement : document.statements()) {
            if (statement instanceof Statement.Block block) {
                block.entries().forEach(entry -> index(new SpecIndex.Place(block, entry)));
            }
        }
        amendments.forEach(this::add);
        for (NewBlock block : newBlocks.values()) {
            block.before()
                    .after
                    .add(new Revision.Line(block.key(), block.entries().toString()));
        }
    }

    /** The revision of a key within a statement, which is empty if nothing changes. */
    Revision of(Node.Pair pair, Node.Pair statement) {
        Revision own = revisions.get(new Use(pair.key().span(), statement.key().span()));
        return own != null ? own : revisions.getOrDefault(new Use(pair.key().span(), null), new Revision());
    }

    /** Whether the key is revised for some statements and not for others. */
    boolean differs(Node.Pair pair) {
        return revised.contains(pair.key().span());
    }

    private void index(Node.Pair pair) {
        pairs.put(pair.key().span().start(), pair);
        if (pair.value().resolved() instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                items.putIfAbsent(list.items().get(i).span().start(), new Item(pair, list, i));
            }
        }
        index(pair.value());
    }

    private void index(Node node) {
        if (node instanceof Node.Sequence list) {
            list.items().forEach(this::index);
        } else if (node instanceof Node.Mapping block) {
            for (Node.Pair pair : block.pairs()) {
                parents.put(pair.key().span(), block);
                index(pair);
            }
        }
    }

    private void index(SpecIndex.Place place) {
        places.put(place.entry(), place);
        if (place.entry() instanceof Entry.Limit limit) {
            places.put(limit.range(), place);
        } else if (place.entry() instanceof Entry.Request request) {
            request.ranges().forEach(range -> places.put(range, place));
        }
    }

    private void add(Amendment amendment) {
        if (amendment instanceof Amendment.NewCount count) {
            shared(count.workers().excerpt()).whole.add(Integer.toString(count.count()));
        } else if (amendment instanceof Amendment.MoreNames more) {
            changeNames(more.workers(), more.workers().names(), Set.of(), more.names());
        } else if (amendment instanceof Amendment.FewerNames fewer) {
            changeNames(fewer.statement(), fewer.names(), fewer.gone(), List.of());
        } else if (amendment instanceof Amendment.NoStatement none) {
            shared(none.statement().excerpt()).removed = true;
        } else if (amendment instanceof Amendment.NewRange range) {
            Entry entry = place(range.value()).entry();
            int index =
                    entry instanceof Entry.Request request ? request.ranges().indexOf(range.value()) : 0;
            shared(entry.excerpt()).items.put(index, List.of(range(range.range(), range.unit(), range.value())));
        } else if (amendment instanceof Amendment.LaterRequest request) {
            addRequest(request);
        } else if (amendment instanceof Amendment.OwnBound bound) {
            addOwn(
                    bound.worker(),
                    bound.after(),
                    new Revision.Line(
                            pair(bound.like().excerpt()).key().text(),
                            Phrases.range(
                                    bound.range(), bound.like().use().form().value(), "..")));
        } else if (amendment instanceof Amendment.LongerOnly only) {
            YamlValues.append(pair(only.only().entry().excerpt()).value(), own(only.only()), "", only.shifts());
        } else if (amendment instanceof Amendment.OwnOnly only) {
            Node.Pair shared = pair(only.shared().excerpt());
            addOwn(
                    only.worker(),
                    only.after(),
                    new Revision.Line(shared.key().text(), YamlValues.copy(shared.value(), "", only.shifts())));
        } else if (amendment instanceof Amendment.Prefer prefer) {
            prefer(prefer);
        } else if (amendment instanceof Amendment.PreferredCopy copy) {
            Node.Pair bound = pair(copy.bound().excerpt());
            revision(bound)
                    .after
                    .add(new Revision.Line(
                            preferredKey(bound),
                            YamlValues.copy(bound.value(), Phrases.after(copy.strength()), List.of())));
        } else if (amendment instanceof Amendment.NewDays days) {
            Revision revision = own(new SpecIndex.Place(days.block(), days.line()));
            for (int i = 0; i < days.days().size(); i++) {
                List<DayItem> others = days.replaced().get(days.days().get(i));
                if (others != null) {
                    revision.items.put(i, Phrases.days(others));
                }
            }
        } else if (amendment instanceof Amendment.NoEntry none) {
            own(new SpecIndex.Place(none.block(), none.entry())).removed = true;
        } else {
            Statement at = ((Amendment.OpenEdges) amendment).at();
            if (at instanceof Statement.EdgesChoice) {
                shared(at.excerpt()).whole.add("open");
            } else {
                shared(at.excerpt()).after.add(new Revision.Line("edges", "open"));
            }
        }
    }

    private static String range(Range range, MeasureForm.Value unit, RangeValue replaced) {
        return Phrases.range(range, unit, replaced.range().min() == 0 ? ".." : "");
    }

    private void changeNames(Statement statement, List<Name> names, Set<Name> gone, List<String> more) {
        Revision revision = shared(statement.excerpt());
        if (pair(statement.excerpt()).value().resolved() instanceof Node.Sequence) {
            revision.names = true;
            revision.moreItems.addAll(more);
            for (int i = 0; i < names.size(); i++) {
                if (gone.contains(names.get(i))) {
                    revision.items.put(i, List.of());
                }
            }
            return;
        }
        boolean alone = names.size() - gone.size() + more.size() == 1;
        for (Name name : names) {
            if (!gone.contains(name)) {
                String text = name.text();
                boolean quoted =
                        text.matches("(?s).*[,:\"\u201C-\u201E].*") || (alone && text.matches(Phrases.LIKE_A_COUNT));
                revision.whole.add(quoted ? YamlText.quoted(text) : text);
            }
        }
        revision.whole.addAll(more);
    }

    /** A key cannot go on in a second line, so many days get several. One that the block has already names a day twice. */
    private void addRequest(Amendment.LaterRequest request) {
        Node.Mapping block = Objects.requireNonNull(
                parents.get(pair(request.after().excerpt()).key().span()));
        List<String> days = Phrases.days(request.days());
        for (int i = 0; i < days.size(); i += ITEMS_A_KEY) {
            String key = Phrases.before(request.strength())
                    + String.join(", ", days.subList(i, Math.min(days.size(), i + ITEMS_A_KEY)));
            while (hasKey(block, key)) {
                key += ", " + days.get(i);
            }
            shared(request.after().excerpt())
                    .after
                    .add(new Revision.Line(
                            key,
                            range(request.range(), MeasureForm.Value.RANGE, request.value())
                                    + Phrases.after(request.strength())));
        }
    }

    private static boolean hasKey(Node.Mapping block, String key) {
        return block.pairs().stream().anyMatch(pair -> pair.key().text().equals(key));
    }

    /** One of several rules in a list leaves it for a key of its own. */
    private void prefer(Amendment.Prefer prefer) {
        String cost = Phrases.after(prefer.strength());
        Item item = pairs.containsKey(prefer.rule().span().start())
                ? null
                : items.get(prefer.rule().span().start());
        Node.Pair pair = item == null ? pair(prefer.rule()) : item.pair();
        Revision revision = revision(pair);
        if (item == null) {
            revision.key = preferredKey(pair);
            YamlValues.append(pair.value(), revision, cost, List.of());
            return;
        }
        revision.names = true;
        revision.items.put(item.index(), List.of());
        revision.removed = revision.items.size() == item.list().items().size();
        revision.after.add(new Revision.Line(
                preferredKey(pair), YamlValues.copy(item.list().items().get(item.index()), cost, List.of())));
    }

    /** A key stands once in its block, and the language ignores capitals, so these tell a second from the first. */
    private String preferredKey(Node.Pair pair) {
        Node.Mapping block = Objects.requireNonNull(parents.get(pair.key().span()));
        String key = "prefer " + pair.key().text();
        for (int i = 1; (hasKey(block, key) || !newKeys.add(Map.entry(block.span(), key))) && i <= key.length(); i++) {
            key = key.substring(0, i).toUpperCase(Locale.ROOT) + key.substring(i);
        }
        return key;
    }

    private void addOwn(String name, Statement.Block after, Revision.Line entry) {
        if (after.keyword() == Statement.Keyword.WORKER) {
            shared(after.excerpt()).inside.add(entry);
            return;
        }

        NewBlock block = newBlocks.computeIfAbsent(
                Spelling.key(name),
                first -> new NewBlock(
                        "worker " + (name.matches("(?s)[\"\u201C-\u201E].*") ? YamlText.quoted(name) : name),
                        shared(after.excerpt()),
                        new StringJoiner(", ", "{", "}")));
        block.entries().add(entry.written(true));
    }

    private SpecIndex.Place place(Object entryOrRange) {
        return Objects.requireNonNull(places.get(entryOrRange));
    }

    private Node.Pair pair(Excerpt excerpt) {
        return Objects.requireNonNull(pairs.get(excerpt.span().start()));
    }

    private Revision shared(Excerpt excerpt) {
        return revision(pair(excerpt));
    }

    private Revision revision(Node.Pair pair) {
        return revisions.computeIfAbsent(new Use(pair.key().span(), null), first -> new Revision());
    }

    private Revision own(SpecIndex.Place place) {
        Span key = pair(place.entry().excerpt()).key().span();
        revised.add(key);
        return revisions.computeIfAbsent(new Use(key, place.block().excerpt().span()), first -> new Revision());
    }
}
