package io.github.dodosp.internal.dsl.outline;

import io.github.dodosp.internal.dsl.parse.Vocabulary;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbol table of a spec: where its workers, groups, shifts and named days are declared and used, in all lines that could be read. */
public final class Symbols {
    private record Key(Symbol.Sort sort, String name) {}

    private final Map<Key, Name> declarations = new LinkedHashMap<>();
    private final Map<Key, List<Name>> uses = new LinkedHashMap<>();

    private Symbols() {}

    /** The declared names in the order of the text, and then those that are only used. */
    public static List<Symbol> of(List<Statement> statements) {
        Symbols table = new Symbols();
        statements.forEach(table::add);
        Set<Key> keys = new LinkedHashSet<>(table.declarations.keySet());
        keys.addAll(table.uses.keySet());
        return keys.stream().map(table::symbol).toList();
    }

    private Symbol symbol(Key key) {
        Name declared = declarations.get(key);
        List<Name> used = uses.getOrDefault(key, List.of());
        return new Symbol(
                key.sort(),
                (declared == null ? used.get(0) : declared).text(),
                declared == null ? null : declared.span(),
                used.stream()
                        .map(Name::span)
                        .distinct()
                        .sorted(Comparator.comparingInt(Span::line).thenComparingInt(Span::column))
                        .toList());
    }

    private void add(Statement statement) {
        if (statement instanceof Statement.Workers workers) {
            workers.names().forEach(name -> declare(Symbol.Sort.WORKER, name));
        } else if (statement instanceof Statement.Members group) {
            declare(Symbol.Sort.GROUP, group.group());
            group.names().forEach(name -> use(Symbol.Sort.WORKER, name));
        } else if (statement instanceof Statement.Apart apart) {
            apart.names().forEach(name -> use(Symbol.Sort.WORKER, name));
        } else if (statement instanceof Statement.ShiftGroup group) {
            declare(Symbol.Sort.SHIFT, group.name());
            group.members().forEach(this::useKind);
        } else if (statement instanceof Statement.Dates dates) {
            declare(Symbol.Sort.DAYS, dates.name());
            useDays(dates.days());
        } else if (statement instanceof Statement.DatesFrom dates) {
            declare(Symbol.Sort.DAYS, dates.name());
        } else if (statement instanceof Statement.LeaveCounts hours) {
            useDays(hours.days());
        } else if (statement instanceof Statement.LeaveFrom table) {
            use(Symbol.Sort.WORKER, table.options().owner());
        } else if (statement instanceof Statement.RequestsFrom table) {
            useKind(table.kind());
            use(Symbol.Sort.GROUP, table.group());
        } else if (statement instanceof Statement.Block block) {
            useKind(block.kind());
            use(block.keyword() == Statement.Keyword.WORKER ? Symbol.Sort.WORKER : Symbol.Sort.GROUP, block.name());
            block.entries().forEach(this::add);
        }
    }

    private void add(Entry entry) {
        useDays(entry.days());
        if (entry instanceof Entry.ShiftTimes shift) {
            declare(Symbol.Sort.SHIFT, shift.name());
        } else if (entry instanceof Entry.Prefer wish) {
            useKind(wish.kind());
        } else if (entry instanceof Entry.Before before) {
            before.runs().forEach(run -> useKind(run.kind()));
        } else if (entry instanceof Entry.Limit limit) {
            useKind(limit.use().kind());
            use(Symbol.Sort.GROUP, limit.use().group());
            limit.use().steps().forEach(step -> step.forEach(option -> useKind(option.kind())));
        }
    }

    private void useDays(List<DayItem> items) {
        for (DayItem item : items) {
            if (item instanceof DayItem.Named named) {
                use(Symbol.Sort.DAYS, named.name());
            }
        }
    }

    private void declare(Symbol.Sort sort, Name name) {
        if (declarations.putIfAbsent(new Key(sort, Spelling.key(name.text())), name) != null) {
            use(sort, name);
        }
    }

    /** {@code on}, {@code off} and {@code leave} stand where a shift can, but are words of the language. */
    private void useKind(@Nullable Name name) {
        if (name != null && !Vocabulary.isReserved(name.text())) {
            use(Symbol.Sort.SHIFT, name);
        }
    }

    private void use(Symbol.Sort sort, @Nullable Name name) {
        if (name != null) {
            uses.computeIfAbsent(new Key(sort, Spelling.key(name.text())), first -> new ArrayList<>())
                    .add(name);
        }
    }
}
