package io.github.dodosp.internal.lsp.assist;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.resolve.Tables;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.Ranges;
import io.github.dodosp.internal.lsp.workspace.Occurrence;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** Says what the name, entry or statement under the cursor means. */
public final class Hovers {

    private static final int MOST_STRETCHES = 20;
    private static final int LONGEST_QUOTE = 200;

    /** A statement or an entry, and what it means. */
    private record Meaning(Excerpt excerpt, String prose) {

        HoverText text() {
            return new HoverText(List.of(UserText.clipped(excerpt.text(), LONGEST_QUOTE)), prose);
        }
    }

    private Hovers() {}

    public static @Nullable Hover at(Snapshot snapshot, Position position, boolean markdown) {
        Occurrence name = snapshot.nameAt(position);
        HoverText ofName = name == null ? null : of(name.symbol(), snapshot);
        if (name != null && ofName != null) {
            return new Hover(ofName.markup(markdown), name.range());
        }
        Meaning meaning = lineAt(snapshot, position);
        return meaning == null
                ? null
                : new Hover(
                        meaning.text().markup(markdown),
                        snapshot.spec().range(meaning.excerpt().span()));
    }

    private static @Nullable HoverText of(Symbol symbol, Snapshot snapshot) {
        if (symbol.sort() == Symbol.Sort.WORKER) {
            return WorkerSummary.of(snapshot, symbol.name());
        }
        Span declared = symbol.declaration();
        Meaning declaration = declared == null
                ? null
                : lineAt(snapshot, snapshot.spec().range(declared).getStart());
        if (declaration == null) {
            return null;
        }
        return (symbol.sort() == Symbol.Sort.DAYS ? withDays(declaration, symbol, snapshot) : declaration).text();
    }

    /** The days are known only once the spec has some, and may come from a file. */
    private static Meaning withDays(Meaning declaration, Symbol symbol, Snapshot snapshot) {
        Roster roster = snapshot.reading().partial();
        Tables tables = snapshot.reading().tables();
        DaySet days = roster == null || tables == null
                ? null
                : tables.calendar().namedDays().get(symbol.name());
        if (roster == null || days == null) {
            return declaration;
        }
        return new Meaning(
                declaration.excerpt(),
                days.isEmpty()
                        ? "None of these days is in the roster."
                        : Words.count(days.size(), "day") + " of the roster: "
                                + new DayPhrases(roster.horizon(), MOST_STRETCHES).of(days) + ".");
    }

    private static @Nullable Meaning lineAt(Snapshot snapshot, Position position) {
        Document spec = snapshot.spec();
        for (Statement statement : snapshot.statements()) {
            if (!(statement instanceof Statement.Faulty)
                    && Ranges.contains(spec.range(statement.excerpt().span()), position)) {
                return new Meaning(statement.excerpt(), prose(statement));
            }
            for (Entry entry : statement instanceof Statement.Block block ? block.entries() : List.<Entry>of()) {
                if (Ranges.contains(spec.range(entry.excerpt().span()), position)) {
                    return new Meaning(
                            entry.excerpt(),
                            entry instanceof Entry.ShiftTimes times ? prose(times.shift()) : Glossary.of(entry));
                }
            }
        }
        return null;
    }

    private static String prose(Statement statement) {
        if (statement instanceof Statement.Members group) {
            return "A group of " + Words.count(group.names().size(), "worker") + ".";
        }
        return Glossary.of(statement.keyword())
                + (statement instanceof Statement.Apart apart ? Glossary.of(apart.strength()) : "");
    }

    private static String prose(Shift shift) {
        return "A shift that counts " + Shift.hours(shift.minutes())
                + (shift.hasTimes() && shift.end() > Shift.DAY ? ", and ends on the next day." : ".");
    }
}
