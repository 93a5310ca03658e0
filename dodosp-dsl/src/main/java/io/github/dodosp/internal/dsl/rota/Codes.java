package io.github.dodosp.internal.dsl.rota;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.schedule.layout.Legend;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Collects what the cells of a rota say, and tells its shifts from its marks. */
final class Codes {
    private static final int SHOWN = 8;
    private static final Set<String> OFF_ELSEWHERE = CellWords.set("x v h w z sd rc fb uw 00:00-00:00");

    /** A date, or the error of a formula. */
    private static final Pattern SPOILT =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*|(?:error )?#(?:N/A|[A-Z/0]{3,12}[!?])");

    private final Legend legend;
    private final List<String> notes;

    /** By key, the first cell that has each text. */
    private final Map<String, Cell> first = new LinkedHashMap<>();

    private final Set<String> seen = new HashSet<>();
    private final Set<ClockTimes> spelt = new HashSet<>();
    private final Set<String> declared = new HashSet<>();
    private final Map<String, Set<ClockTimes>> times = new HashMap<>();

    Codes(Legend legend, List<String> notes) {
        this.legend = legend;
        this.notes = notes;
    }

    void add(String text, Cell place) {
        if (seen.add(text)) {
            String code = CellWords.onOneLine(text).replaceFirst("^'", "");
            ClockTimes own = ClockTimes.without(code).isEmpty() ? ClockTimes.in(code) : null;
            // `7a-7p` and `0700-1900` are one shift.
            if (own == null || spelt.add(own)) {
                first.putIfAbsent(Spelling.key(code), place.readAs(code));
            }
        }
    }

    /** For a text that heads a lane of names, and so is a shift even if it is `L` or `X`. */
    void addShift(String text, Cell place) {
        add(text, place);
        declared.add(Spelling.key(text));
    }

    void addTimes(String code, @Nullable ClockTimes own) {
        if (own != null) {
            times.computeIfAbsent(Spelling.key(code), key -> new HashSet<>()).add(own);
        }
    }

    /** Whether some cell has this text. */
    boolean has(String text) {
        return first.containsKey(Spelling.key(text));
    }

    /** Beside other codes, `L`, `N` and the marks for on are shifts too. */
    List<String> shifts(Problems problems) {
        List<Cell> codes = first.values().stream().filter(this::isCode).toList();
        boolean hasOn = first.values().stream().anyMatch(cell -> legend.mark(cell.text()) == Mark.ON);
        boolean hasShifts = codes.stream().anyMatch(cell -> !isLetter(cell)) || (!hasOn && !codes.isEmpty());
        List<Cell> shifts = first.values().stream()
                .filter(cell -> hasShifts && (isCode(cell) || legend.mark(cell.text()) == Mark.ON || isNo(cell)))
                .toList();
        Cell cross = first.get("x");
        if (cross != null
                && shifts.contains(cross)
                && !declared.contains("x")
                && legend.meaning("x") == null
                && first.values().stream()
                        .noneMatch(cell -> legend.mark(cell.text()) == Mark.OFF && !shifts.contains(cell))) {
            problems.error(
                    Code.TABLE,
                    cross.span(),
                    cross.quoted()
                            + " can be a shift or a day off, since no other cell is one; add a line `Key: X = off` or `Key: X = on`");
        }
        shifts.stream()
                .filter(cell -> SPOILT.matcher(cell.text()).matches())
                .findFirst()
                .ifPresent(cell -> problems.error(
                        Code.BAD_VALUE,
                        cell.span(),
                        "expected a shift, but found " + cell.quoted()
                                + "; a spreadsheet can make that of a formula, or of times such as `9-5`"));
        if (shifts.size() > Shifts.MOST) {
            problems.error(
                    Code.LIMIT,
                    shifts.get(Shifts.MOST).span(),
                    "this rota has " + Limits.show(shifts.size()) + " different shifts, such as " + list(shifts)
                            + "; the limit is " + Shifts.MOST);
        }
        noteMarks(Mark.OFF, "a day off", shifts);
        noteMarks(Mark.LEAVE, "leave", shifts);
        noteDoubtful(shifts);
        return shifts.stream().map(Cell::text).toList();
    }

    private boolean isCode(Cell cell) {
        return legend.mark(cell.text()) == null || isLetter(cell) || declared.contains(Spelling.key(cell.text()));
    }

    /** `L`, unless the key says that it is leave. */
    private boolean isLetter(Cell cell) {
        String meaning = legend.meaning(cell.text());
        return cell.text().equalsIgnoreCase("L")
                && !declared.contains("l")
                && (meaning == null || Mark.usual(meaning) == null);
    }

    private boolean isNo(Cell cell) {
        return cell.text().equalsIgnoreCase("N") && legend.meaning("N") == null;
    }

    /** Says how the marks were read that could be shifts too. */
    private void noteMarks(Mark mark, String meaning, List<Cell> shifts) {
        List<Cell> marks = first.values().stream()
                .filter(cell -> legend.mark(cell.text()) == mark
                        && cell.text().matches("[\\p{L}/.]{1,4}")
                        && CellWords.hasLetter(cell.text())
                        && !cell.text().equalsIgnoreCase("off")
                        && legend.meaning(cell.text()) == null
                        && !shifts.contains(cell))
                .toList();
        if (!marks.isEmpty()) {
            notes.add(list(marks) + (marks.size() == 1 ? " is" : " are") + " read as " + meaning
                    + "; a line such as `Key: " + marks.get(0).text()
                    + " = Day shift` in the rota would make a code a shift");
        }
    }

    /** Says which shifts are days off in other people's rotas. `L` is, beside the Spanish `M` and `T`. */
    private void noteDoubtful(List<Cell> shifts) {
        List<Cell> doubtful = shifts.stream()
                .filter(cell -> OFF_ELSEWHERE.contains(Spelling.key(cell.text()))
                        || (isLetter(cell) && has("M") && has("T"))
                        || (cell.text().equals("F") && has("M")))
                .filter(cell -> legend.meaning(cell.text()) == null && !declared.contains(Spelling.key(cell.text())))
                .toList();
        if (!doubtful.isEmpty()) {
            notes.add(list(doubtful) + (doubtful.size() == 1 ? " is" : " are") + " read as work; a line such as `Key: "
                    + doubtful.get(0).text() + " = off` in the rota would make a code a day off");
        }
    }

    private static String list(List<Cell> cells) {
        return cells.stream().limit(SHOWN).map(Cell::quoted).collect(Collectors.joining(", "));
    }

    /** By code, where the code, the key or the rows give just one start and end. */
    Map<String, ClockTimes> times() {
        Map<String, ClockTimes> known = new HashMap<>();
        first.forEach((key, cell) -> {
            addTimes(key, ClockTimes.in(cell.text()));
            addTimes(key, ClockTimes.in(Objects.requireNonNullElse(legend.meaning(key), "")));
            Set<ClockTimes> all = times.getOrDefault(key, Set.of());
            if (all.size() == 1) {
                known.put(cell.text(), all.iterator().next());
            }
        });
        return known;
    }
}
