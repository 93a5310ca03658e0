package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.TableFiles;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The columns that a spec's options name, found in a table. */
public final class NamedColumns {
    private final TableLayout layout;
    private final TableInput input;
    private final Map<Name, Integer> found = new HashMap<>();
    private final Set<Integer> spokenFor = new HashSet<>();

    private NamedColumns(TableLayout layout, TableInput input) {
        this.layout = layout;
        this.input = input;
    }

    /** Returns null after reporting a heading that the table lacks. */
    public static @Nullable NamedColumns find(TableLayout layout, TableInput input) {
        NamedColumns named = new NamedColumns(layout, input);
        int errors = input.inSpec().errors();
        input.options().headings().forEach(name -> named.found.put(name, named.find(name)));
        input.options().ignored().forEach(name -> named.spokenFor.add(named.column(name)));
        for (TableOptions.Column column : input.options().columns()) {
            if (!named.spokenFor.add(named.column(column.heading()))
                    && input.inSpec().errors() == errors) {
                input.inSpec().error(Code.TABLE, column.heading().span(), "this column is given two uses");
            }
        }
        return input.inSpec().errors() == errors ? named : null;
    }

    public int column(Name heading) {
        return found.getOrDefault(heading, -1);
    }

    /** The columns that are given any of these roles, in the order of the spec. */
    public List<Integer> with(TableOptions.Role... roles) {
        return input.options().columns().stream()
                .filter(column -> List.of(roles).contains(column.role()))
                .map(column -> column(column.heading()))
                .toList();
    }

    /** The columns that are neither given a role nor ignored. */
    public List<Integer> others() {
        return layout.columns().stream()
                .filter(column -> !spokenFor.contains(column))
                .toList();
    }

    private int find(Name name) {
        List<Integer> headed = layout.headed(name.text());
        int number = name.text().matches("\\d{1,4}") ? Integer.parseInt(name.text()) : 0;
        if (headed.size() == 1 || (headed.isEmpty() && layout.columns().contains(number - 1))) {
            return headed.isEmpty() ? number - 1 : headed.get(0);
        }
        String file = Problems.quote(input.file().text());
        String nearest = headed.isEmpty()
                ? Spelling.nearest(
                        name.text(),
                        withHeadings().stream()
                                .map(column -> layout.heading(column).text())
                                .toList())
                : null;
        input.inSpec()
                .error(
                        Code.UNKNOWN_COLUMN,
                        name.span(),
                        headed.isEmpty()
                                ? file + " has no column " + Problems.quote(name.text()) + "; "
                                        + advice(name.text(), nearest)
                                : file + " has " + headed.size() + " columns headed " + Problems.quote(name.text())
                                        + "; write the number of one in its place, such as `" + (headed.get(0) + 1)
                                        + "`",
                        Problems.fix(name.span(), nearest == null ? null : Spelling.inQuotes(nearest)));
        return -1;
    }

    private List<Integer> withHeadings() {
        return layout.columns().stream()
                .filter(column -> !layout.heading(column).text().isEmpty())
                .toList();
    }

    private String advice(String name, @Nullable String nearest) {
        List<Integer> headed = withHeadings();
        if (nearest != null) {
            return "did you mean " + Problems.quote(nearest) + "?";
        }
        if (TableFiles.hasOptionIn(name)) {
            return "put quotes round the heading if options follow it";
        }
        return headed.isEmpty() ? "it has no header, so name its columns by number" : "it has " + layout.list(headed);
    }
}
