package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.resolve.Calendar;
import io.github.dodosp.internal.dsl.resolve.WorkerIndex;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the statement or entry that states a rule of the roster. The spec must have no error. */
final class SpecIndex {
    private final List<Statement> statements;
    private final Statement.Workers workers;
    private final WorkerIndex workerIndex;
    private final Calendar calendar;
    private final Map<SourceRef, Place> places = new HashMap<>();
    private final Map<Integer, List<Statement.Block>> workerBlocks = new HashMap<>();
    private final Map<String, List<Statement.Block>> groupBlocks = new HashMap<>();

    record Place(Statement.Block block, Entry entry) {}

    SpecIndex(ParsedSpec document, Calendar calendar) {
        Problems none = new Problems(document.file(), document.source());
        statements = document.statements();
        workers = all(Statement.Workers.class).get(0);
        workerIndex = new WorkerIndex(workers, none);
        this.calendar = calendar;
        for (Statement.Block block : all(Statement.Block.class)) {
            for (Entry entry : block.entries()) {
                places.put(entry.excerpt().rule(document.file()), new Place(block, entry));
            }
            Name name = block.name();
            if (name != null && block.keyword() == Statement.Keyword.WORKER) {
                workerBlocks
                        .computeIfAbsent(worker(name), first -> new ArrayList<>())
                        .add(block);
            } else if (name != null) {
                groupBlocks
                        .computeIfAbsent(Spelling.key(name.text()), first -> new ArrayList<>())
                        .add(block);
            }
        }
    }

    <T extends Statement> List<T> all(Class<T> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    Statement.Workers workers() {
        return workers;
    }

    Calendar calendar() {
        return calendar;
    }

    int worker(Name name) {
        return workerIndex.indexOf(name);
    }

    /** Whether the rule is an entry of the spec, and not a row of a table. */
    boolean states(SourceRef rule) {
        return places.containsKey(rule);
    }

    Place place(SourceRef rule) {
        return Objects.requireNonNull(places.get(rule), "no entry states this rule");
    }

    /** Of the blocks that share an entry through an alias, those of this worker. */
    List<Statement.Block> blocksWith(int worker, Entry entry) {
        return blocksOf(worker).stream()
                .filter(block ->
                        block.entries().stream().anyMatch(each -> each.excerpt().equals(entry.excerpt())))
                .toList();
    }

    String name(int worker) {
        return workerIndex.name(worker);
    }

    boolean haveSameMeasure(Entry.Limit one, Entry.Limit other) {
        return one.use().words().equals(other.use().words()) && days(one).equals(days(other));
    }

    /** Those that follow {@code during} or the colon. */
    DaySet days(Entry.Limit limit) {
        return calendar.days(limit.use().days());
    }

    /** The {@code apart} statement that states a rule, or null if it is an entry. */
    Statement.@Nullable Apart apart(SourceRef rule) {
        return all(Statement.Apart.class).stream()
                .filter(each -> each.excerpt().rule(rule.file()).equals(rule))
                .findFirst()
                .orElse(null);
    }

    List<Statement.Block> blocksOf(int worker) {
        return workerBlocks.getOrDefault(worker, List.of());
    }

    List<Statement.Block> blocksOf(Statement.Members group) {
        return groupBlocks.getOrDefault(Spelling.key(group.group().text()), List.of());
    }
}
