package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.Table;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the marks of one sheet mean: by its key, such as {@code E = Early, Z = off}, by its other marks, or by custom. */
public final class Legend {
    private static final int ROWS_SEARCHED = 100;
    private static final int ROWS_SAMPLED = 2_000;
    private static final int LONGEST = 1_000;
    private static final int MOST_ENTRIES = 40;
    private static final Pattern ENTRY = Pattern.compile(
            "(?<![^\\s,;:(|#])([^\\s,;:=(|#]{1,12})\\h*=\\h*([^=,;|\\n]+?)(?=\\h*(?:$|[,;|\\n]|\\h[^\\s=]+\\h*=))");
    private static final Pattern LOOSE_ENTRY =
            Pattern.compile("(\\p{Lu}[\\p{Lu}/\\d]{0,3})(?:\\h*:|\\h+[-–])\\h+(\\S.*)");
    private static final Pattern BETWEEN_ENTRIES = Pattern.compile("\\h*[,;|\\n]\\h*");
    private static final Pattern TITLE_FIRST = Pattern.compile(
            "^#?\\h*(?:key|legend|l[eé]gende|leyenda|legenda|codes)\\h*(?::\\h*|$)", Pattern.CASE_INSENSITIVE);
    private static final Set<String> TITLES = CellWords.set("key legend legende leyenda legenda codes");
    private static final Set<String> YES = Set.of("Y", "y");
    private static final Set<String> CROSSES = Set.of("×", "✕", "✗", "✘", "❌");
    private static final Set<String> TICKS = Set.of("○", "◯", "〇", "✓", "✔", "✅");

    private final List<Row> rows;
    private final Map<String, String> meanings = new HashMap<>();
    private final Set<Row> keyRows = new HashSet<>();
    private final Map<Set<String>, Boolean> present = new HashMap<>();

    public Legend(Table table) {
        rows = table.rows();
        boolean underTitle = false;
        for (int index = 0; index < rows.size(); index++) {
            if (index < ROWS_SEARCHED || index >= rows.size() - ROWS_SEARCHED) {
                underTitle = read(rows.get(index), underTitle);
            }
        }
    }

    /** Returns whether the next row can be an entry of a key. */
    private boolean read(Row row, boolean underTitle) {
        List<String> texts = Strip.of(row).texts();
        for (String text : texts) {
            if (text.indexOf('=') > 0 && text.length() <= LONGEST) {
                ENTRY.matcher(text)
                        .results()
                        .forEach(entry -> meanings.put(Spelling.key(entry.group(1)), entry.group(2)));
            }
        }
        if (readLoose(texts, underTitle)) {
            keyRows.add(row);
            return true;
        }
        List<String> words = CellWords.of(texts.get(0));
        boolean title = words.size() == 1 && TITLES.contains(words.get(0));
        List<String> entry = texts.subList(title ? 1 : 0, texts.size());
        boolean isEntry = (title || underTitle)
                && entry.size() >= 2
                && entry.size() <= 4
                && entry.get(0).length() <= 4
                && entry.get(0).length() < entry.get(1).length()
                && !entry.get(0).contains("=")
                && (CellWords.hasLetter(entry.get(1)) || entry.get(1).contains(":"))
                && DateHeading.of(entry.get(1)) == null
                && Weekdays.of(entry.get(1)) == null;
        if (isEntry) {
            ClockTimes times = ClockTimes.between(entry.get(entry.size() - 2), entry.get(entry.size() - 1));
            String rest = times != null
                    ? times.text()
                    : entry.size() > 2 && ClockTimes.areIn(entry.get(2)) ? entry.get(2) : "";
            meanings.put(Spelling.key(entry.get(0)), (entry.get(1) + " " + rest).strip());
            keyRows.add(row);
        }
        return title || isEntry;
    }

    /** Reads a row that has nothing but entries such as `F: Frühdienst` or `Z - Day off`, and returns whether it is one. */
    private boolean readLoose(List<String> texts, boolean underTitle) {
        String first = texts.get(0);
        if (texts.size() > MOST_ENTRIES || texts.stream().anyMatch(text -> text.length() > LONGEST)) {
            return false;
        }
        Matcher title = TITLE_FIRST.matcher(first);
        boolean isTitled = title.find() || underTitle;
        Map<String, String> entries = new HashMap<>();
        for (String part : BETWEEN_ENTRIES.split(
                TITLE_FIRST
                        .matcher(String.join("|", texts).replaceFirst("^(\\p{L}+)\\|", "$1:"))
                        .replaceFirst(""),
                -1)) {
            Matcher entry = LOOSE_ENTRY.matcher(part);
            if (entry.matches()) {
                entries.put(Spelling.key(entry.group(1)), entry.group(2));
            } else if (!part.isEmpty()) {
                return false;
            }
        }
        // Without a title, `AM: Ana` is no entry.
        boolean isKey = !entries.isEmpty()
                && (isTitled
                        || entries.values().stream()
                                .anyMatch(meaning -> Mark.usual(meaning) != null || Labels.isShiftLike(meaning)));
        if (isKey) {
            entries.forEach(meanings::putIfAbsent);
        }
        return isKey;
    }

    /** What the key says of a code, or null. */
    public @Nullable String meaning(String code) {
        return meanings.isEmpty() ? null : meanings.get(Spelling.key(code));
    }

    /** Whether a row is an entry of the key, with the code in one cell and its meaning in the next. */
    public boolean isEntry(Strip strip) {
        return !strip.isColumn() && keyRows.contains(strip.row(0));
    }

    /** Returns null if the cell is no mark. `N` is no only beside `Y`, and a cross only beside a tick or a circle. */
    public @Nullable Mark mark(String cell) {
        String meaning = meaning(cell);
        Mark told = meaning == null ? null : Mark.usual(meaning);
        if (told != null) {
            return told;
        }
        if (CROSSES.contains(cell)) {
            return has(TICKS) ? Mark.OFF : Mark.plain(cell);
        }
        if (cell.equalsIgnoreCase("n")) {
            return meaning == null && has(YES) ? Mark.OFF : null;
        }
        Mark usual = Mark.usual(cell);
        boolean otherwise = meaning != null && usual != Mark.ON && (cell.length() == 1 || Labels.isShiftLike(meaning));
        return otherwise ? Mark.plain(cell) : usual;
    }

    private boolean has(Set<String> marks) {
        return present.computeIfAbsent(
                marks,
                key -> rows.stream()
                        .limit(ROWS_SAMPLED)
                        .anyMatch(row -> IntStream.range(0, row.width()).anyMatch(at -> marks.contains(row.cell(at)))));
    }
}
