package io.github.dodosp.internal.dsl.ical;

import io.github.dodosp.internal.dsl.text.MergeConflicts;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An iCalendar file as its components. It is read here and not by a library, so that each fault and each rule has its line.
 *
 * @param calendars one for each {@code VCALENDAR}
 * @param problems what is found in the file itself
 */
public record CalendarFile(List<Component> calendars, Problems problems) {

    private static final Pattern START = Pattern.compile("\\uFEFF?\\s*+BEGIN:VCALENDAR", Pattern.CASE_INSENSITIVE);
    private static final Pattern FOLD_IN_CHARACTER = Pattern.compile("(\r?\n[ \t])([\\x80-\\xBF]{1,3})");

    public static boolean startsAsOne(String text) {
        return START.matcher(text).lookingAt();
    }

    /** Returns null after handing its faults to {@code faults}. */
    public static @Nullable CalendarFile read(TextFile file, String shownAs, Consumer<Problems> faults)
            throws TextFile.Unreadable {
        TextFile whole = withWholeCharacters(file);
        SourceText source = new SourceText(whole.text());
        if (!startsAsOne(source.text())) {
            throw new TextFile.Unreadable("this is not an iCalendar file, which starts with `BEGIN:VCALENDAR`");
        }
        Problems problems = new Problems(shownAs, source);
        whole.warnOfGuessedEncoding(source, problems);
        List<Component> calendars = MergeConflicts.report(source, problems) ? List.of() : components(source, problems);
        if (problems.errors() > 0) {
            faults.accept(problems);
            return null;
        }
        return new CalendarFile(calendars, problems);
    }

    /** Some programs fold a line in the middle of a character of UTF-8. */
    private static TextFile withWholeCharacters(TextFile file) throws TextFile.Unreadable {
        Matcher fold = FOLD_IN_CHARACTER.matcher(new String(file.bytes(), StandardCharsets.ISO_8859_1));
        if (!fold.find()) {
            return file;
        }
        TextFile mended = TextFile.of(fold.replaceAll("$2$1").getBytes(StandardCharsets.ISO_8859_1));
        return mended.charset().equals(StandardCharsets.UTF_8) ? mended : file;
    }

    private static List<Component> components(SourceText source, Problems problems) {
        Component root = new Component("", new Span(1, 1, 1, 1), new ArrayList<>(), new ArrayList<>());
        Deque<Component> open = new ArrayDeque<>(List.of(root));
        for (Property line : properties(source, problems)) {
            String name = line.value().toUpperCase(Locale.ROOT);
            Component within = open.getFirst();
            if (line.name().equals("BEGIN")
                    && !(name.equals("VEVENT") && !within.name().equals("VCALENDAR"))) {
                open.push(new Component(name, line.span(), new ArrayList<>(), new ArrayList<>()));
                within.parts().add(open.getFirst());
            } else if (line.name().equals("END") && open.size() > 1 && name.equals(within.name())) {
                open.pop();
            } else if (line.name().equals("BEGIN") || line.name().equals("END")) {
                problems.error(
                        Code.TABLE,
                        line.span(),
                        open.size() == 1
                                ? "this line is outside the calendar"
                                : "expected " + Problems.quote("END:" + within.name()) + " for line "
                                        + within.span().line());
                return List.of();
            } else {
                within.properties().add(line);
            }
        }
        if (open.size() > 1) {
            problems.error(
                    Code.TABLE,
                    open.getFirst().span(),
                    "this has no " + Problems.quote("END:" + open.getFirst().name())
                            + "; the file seems to be cut short");
        }
        return root.parts("VCALENDAR");
    }

    private static List<Property> properties(SourceText source, Problems problems) {
        List<Property> properties = new ArrayList<>();
        List<String> lines = source.text().lines().toList();
        for (int index = 0; index < lines.size() && !problems.hasGivenUp(); ) {
            StringBuilder text = new StringBuilder(lines.get(index++));
            Span span = new Span(index, 1, index, text.codePointCount(0, text.length()) + 1);
            for (; index < lines.size() && goesOn(lines.get(index)); index++) {
                text.append(
                        lines.get(index),
                        Math.min(1, lines.get(index).length()),
                        lines.get(index).length());
            }
            String line = text.toString().replace("\uFEFF", "").strip();
            Property property = Property.parse(line, span);
            if (property != null) {
                properties.add(property);
            } else if (!line.isEmpty() && !followsProse(properties)) {
                problems.error(Code.TABLE, span, "expected a name, a colon and a value, as in `DTSTART:20270301`");
            }
        }
        return properties;
    }

    /** An empty line is taken in too, since a transfer can double every line end. */
    private static boolean goesOn(String line) {
        return line.isEmpty() || line.charAt(0) == ' ' || line.charAt(0) == '\t';
    }

    /** Some programs leave the line breaks in a description or an address as they are. */
    private static boolean followsProse(List<Property> properties) {
        return !properties.isEmpty()
                && properties.get(properties.size() - 1).name().matches("DESCRIPTION|LOCATION|COMMENT|X-.*");
    }
}
