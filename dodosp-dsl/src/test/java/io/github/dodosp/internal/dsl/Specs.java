package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Diagnostic;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Short ways to read a spec in a test and to look at the result. */
final class Specs {
    private Specs() {}

    static Reading reading(String text) {
        return SpecReader.parse(text, Path.of("rosters", "ward.roster"), "ward.roster");
    }

    static Reading yaml(String text) {
        return SpecReader.parse(text, Path.of("rosters", "ward.roster.yaml"), "ward.roster.yaml");
    }

    /** The roster of a spec that must give no diagnostic at all. */
    static Roster roster(String text) {
        Reading reading = reading(text);
        assertThat(reading.diagnostics()).isEmpty();
        return reading.roster();
    }

    static List<String> messages(Reading reading) {
        return reading.diagnostics().stream()
                .map(d -> d.line() + ":" + d.column() + ": "
                        + d.severity().name().toLowerCase(Locale.ROOT) + ": " + d.message())
                .toList();
    }

    /** The request of each day as a spec writes it, or a dash where there is none. */
    static String requests(Roster roster) {
        return IntStream.range(0, roster.days())
                .mapToObj(day -> roster.requests().at(day) == null
                        ? "-"
                        : show(roster.requests().range(day)))
                .collect(Collectors.joining(" "));
    }

    static String show(Range range) {
        return range.min() == range.max() ? "" + range.min() : range.min() + ".." + (range.hasMax() ? range.max() : "");
    }

    /** A text with a fix applied. The fix must lie within one line. */
    static String fixed(String text, Diagnostic.Fix fix) {
        String[] lines = text.split("\n", -1);
        String line = lines[fix.span().line() - 1];
        lines[fix.span().line() - 1] =
                line.substring(0, line.offsetByCodePoints(0, fix.span().column() - 1))
                        + fix.replacement()
                        + line.substring(line.offsetByCodePoints(0, fix.span().endColumn() - 1));
        return String.join("\n", lines);
    }

    /** Each worker's leave by the roster's day numbers, as in "Ana 2-4 9". */
    static String leave(Roster roster) {
        return IntStream.range(0, roster.workers())
                .filter(worker ->
                        !roster.staff().cohortOf(worker).rules().leave().isEmpty())
                .mapToObj(worker -> roster.staff().name(worker) + " "
                        + days(roster.staff().cohortOf(worker).rules().leave()))
                .collect(Collectors.joining("; "));
    }

    /** By their numbers, as in "2-4 9". */
    static String days(DaySet set) {
        BitSet days = set.toBitSet();
        StringJoiner all = new StringJoiner(" ");
        for (int first = days.nextSetBit(0); first >= 0; first = days.nextSetBit(days.nextClearBit(first))) {
            int end = days.nextClearBit(first);
            all.add(first + 1 + (end > first + 1 ? "-" + end : ""));
        }
        return all.toString();
    }

    /** A line that starts with {@code =>} must be there as it is. Any other is a message's severity and a part of its text. */
    static void assertRead(List<String> found, List<String> expected, String title) {
        assertThat(found).as(title).hasSameSizeAs(expected);
        for (int index = 0; index < found.size(); index++) {
            if (expected.get(index).startsWith("=>")) {
                assertThat(found.get(index)).as(title).isEqualTo(expected.get(index));
            } else {
                assertThat(found.get(index))
                        .as(title)
                        .contains(expected.get(index).split(": ", 2));
            }
        }
    }
}
