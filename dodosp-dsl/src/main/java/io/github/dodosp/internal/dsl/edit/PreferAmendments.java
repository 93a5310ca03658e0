package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a hard rule preferred. One that replaces another hard rule would bring that back by a mere {@code prefer}, so it
 * stays with a range that binds nothing, and a preferred copy follows it.
 */
final class PreferAmendments {
    private final SpecIndex spec;
    private final Roster roster;

    PreferAmendments(SpecIndex spec, Roster roster) {
        this.spec = spec;
        this.roster = roster;
    }

    List<Amendment> of(Change.Preferred change) {
        Strength strength = Strength.preferred(change.cost(), change.cost());
        Statement.Apart apart = spec.apart(change.rule());
        if (apart != null) {
            return List.of(new Amendment.Prefer(apart.excerpt(), strength));
        }
        SpecIndex.Place place = spec.place(change.rule());
        if (place.entry() instanceof Entry.Request request && sharesDays(place.block(), request)) {
            return new RequestAmendments(spec, roster).preferred(change.rule(), strength);
        }
        if (place.entry() instanceof Entry.Limit limit && mayReplaceAnother(place.block(), limit)) {
            List<Amendment> amendments = new ArrayList<>(BoundAmendments.widen(spec, Map.of(limit, Range.ANY)));
            amendments.add(new Amendment.PreferredCopy(place.block(), limit, strength));
            return amendments;
        }
        return List.of(new Amendment.Prefer(place.entry().excerpt(), strength));
    }

    private boolean mayReplaceAnother(Statement.Block own, Entry.Limit limit) {
        List<Statement.Block> shared = spec.all(Statement.Block.class).stream()
                .filter(block -> block.keyword() == Statement.Keyword.BOUNDS
                        && !block.excerpt().equals(own.excerpt()))
                .toList();
        return own.name() != null
                && limit.use().form().use().overrides()
                && BoundAmendments.find(spec, shared, limit) != null;
    }

    /** Whether another hard line, or a table, may give the same request on some of this line's days. */
    private boolean sharesDays(Statement.Block own, Entry.Request line) {
        BitSet days = spec.calendar().days(line.days()).toBitSet();
        return !spec.all(Statement.RequestsFrom.class).isEmpty()
                || spec.all(Statement.Block.class).stream()
                        .filter(block -> key(block.kind(), "on").equals(key(own.kind(), "on"))
                                && key(block.name(), "").equals(key(own.name(), "")))
                        .flatMap(block -> block.entries().stream())
                        .anyMatch(entry -> entry instanceof Entry.Request other
                                && other.strength().hard()
                                && !other.excerpt().equals(line.excerpt())
                                && spec.calendar().days(other.days()).toBitSet().intersects(days));
    }

    private static String key(@Nullable Name name, String absent) {
        return name == null ? absent : Spelling.key(name.text());
    }
}
