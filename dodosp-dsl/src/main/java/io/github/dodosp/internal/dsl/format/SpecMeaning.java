package io.github.dodosp.internal.dsl.format;

import io.github.dodosp.internal.dsl.parse.SpecParser;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.MeasureUse;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.MergeConflicts;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a text says, without the places where it says it: the values of its statements in order, and its sorts of warning. The
 * statements are walked as records, so that a new statement needs nothing here.
 */
final class SpecMeaning {
    private static final ClassValue<List<RecordComponent>> PARTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            return Stream.of(type.getRecordComponents())
                    .filter(part -> !isSpelling(part))
                    .toList();
        }
    };

    private final List<Object> values = new ArrayList<>();
    private final List<Span> names = new ArrayList<>();
    private final List<Diagnostic> diagnostics;

    private SpecMeaning(List<Statement> statements, Problems problems) {
        diagnostics = problems.sorted();
        add(statements);
        diagnostics.forEach(each -> values.add(each.code()));
    }

    static SpecMeaning of(SourceText source, String shownAs) {
        Problems problems = new Problems(shownAs, source);
        return new SpecMeaning(
                MergeConflicts.report(source, problems) ? List.of() : SpecParser.parse(source, problems), problems);
    }

    List<Diagnostic> errors() {
        return diagnostics.stream()
                .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                .toList();
    }

    /** The places of all names, paths and headings. */
    List<Span> names() {
        return List.copyOf(names);
    }

    boolean isThatOf(String text) {
        SpecMeaning other = of(new SourceText(text), "");
        return other.errors().isEmpty() && values.equals(other.values);
    }

    private void add(@Nullable Object value) {
        if (value instanceof Name name) {
            names.add(name.span());
        }
        if (value instanceof List<?> list) {
            values.add(list.size());
            list.forEach(this::add);
        } else if (value instanceof Record && value.getClass().getPackage().equals(Name.class.getPackage())) {
            values.add(value.getClass());
            for (RecordComponent part : PARTS.get(value.getClass())) {
                add(read(part, value));
            }
        } else {
            values.add(Optional.ofNullable(value));
        }
    }

    /** Whether it only says where or how something is written. */
    private static boolean isSpelling(RecordComponent part) {
        return part.getType() == Span.class
                || part.getType() == Excerpt.class
                || (part.getDeclaringRecord() == MeasureUse.class
                        && part.getName().equals("written"));
    }

    private static @Nullable Object read(RecordComponent part, Object owner) {
        try {
            return part.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot read " + part, e);
        }
    }
}
