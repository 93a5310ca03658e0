package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.MeasureUse;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the names and days in entries refer to. The calendar is null where the days are at fault.
 *
 * @param measures takes the measure of each entry that has been resolved
 */
record Scope(
        @Nullable Calendar calendar,
        ShiftCatalog catalog,
        Shifts shifts,
        Function<Name, @Nullable GroupBuilder> groups,
        IdentityHashMap<Entry.Limit, Measure> measures,
        Problems problems) {
    /** The bound that an entry states. Returns null after reporting why the roster cannot have it, and if it names no day. */
    @Nullable
    BoundedMeasure bound(Entry.Limit limit) {
        MeasureUse use = limit.use();
        // Where runs may begin on no day of the roster, none may begin: that is an effect.
        boolean needsDays = !use.days().isEmpty() && use.form().use() == MeasureForm.Use.ADDS_OWN;
        if (calendar == null
                ? !use.days().isEmpty()
                : needsDays ? !calendar.accepts(use.days(), limit.excerpt()) : !calendar.canPlace(use.days())) {
            return null;
        }
        GroupBuilder group = use.group() == null ? null : groups.apply(use.group());
        if (use.group() != null && group == null) {
            return null;
        }
        Measure measure = use.phrase().measure().apply(new Given(this, use, group));
        String objection = calendar == null || (problems.errors() > 0 && !shifts.areDeclared())
                ? null
                : measure.objection(calendar.horizon(), shifts);
        if (objection != null) {
            problems.error(Code.NOT_APPLICABLE, limit.excerpt().span(), objection);
            return null;
        }
        measures.put(limit, measure);
        return new BoundedMeasure(
                measure,
                new Bound(
                        limit.range().range(), limit.strength(), limit.excerpt().rule(problems.file())));
    }

    History history(Entry.Before before) {
        List<History.Run> runs = new ArrayList<>();
        for (Entry.Before.Run run : before.runs()) {
            Kind kind = catalog.kind(run.kind());
            int value = run.kind().text().equalsIgnoreCase("leave")
                    ? History.LEAVE
                    : kind.isOn() ? Line.SOME_SHIFT : Long.numberOfTrailingZeros(kind.values());
            if (!kind.isOn() && Long.bitCount(kind.values()) > 1) {
                problems.error(
                        Code.BAD_NAME,
                        run.kind().span(),
                        Problems.quote(run.kind().text())
                                + " is several shifts; name the one that was worked, or write `on` if it is not known");
            }
            runs.add(new History.Run(value == Long.SIZE ? Line.SOME_SHIFT : value, run.length()));
        }
        return new History(runs, false, before.excerpt().rule(problems.file()));
    }

    private record Given(
            Scope scope, MeasureUse use, @Nullable GroupBuilder group) implements MeasureForm.Arguments {
        @Override
        public Kind kind() {
            return scope.catalog.kind(Objects.requireNonNull(use.kind()));
        }

        @Override
        public int number() {
            return use.number();
        }

        @Override
        public DaySet days() {
            return Objects.requireNonNull(scope.calendar).days(use.days());
        }

        @Override
        public String written() {
            return group == null ? use.written() : group.statement().group().text();
        }

        @Override
        public List<Long> steps() {
            List<Long> steps = new ArrayList<>();
            for (List<MeasureUse.Option> options : use.steps()) {
                long values = 0;
                for (MeasureUse.Option option : options) {
                    long own = scope.catalog.kind(option.kind()).values();
                    values |= option.negated() ? ~own : own;
                }
                steps.add(values);
            }
            return steps;
        }

        @Override
        public Set<Integer> members() {
            return Objects.requireNonNull(group).accompanying();
        }
    }
}
