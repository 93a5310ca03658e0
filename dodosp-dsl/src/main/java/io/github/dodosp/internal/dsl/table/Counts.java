package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Code;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells that hold requests, all together, since together they show what a point or a comma in them means. */
public final class Counts {

    private static final Pattern RANGE = Pattern.compile("([^.]*?)\\h*\\.\\.\\h*([^.]*)");
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d[\\d.,'’\\h]{0,30}");
    private static final Pattern MISSPELT =
            Pattern.compile("(\\d{1,10})\\h*(?:(?:\\p{Pd}|…|to|\\.\\.\\.)\\h*(\\d{1,10})|\\+)");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,]\\d{1,20})?[eE]\\+?0?\\d");
    private static final Pattern DOUBTFUL = Pattern.compile("[1-9]\\d{0,2}[.,]000");

    private final Problems problems;

    /** The marks that some cell shows to stand before decimals. A mark between thousands shows the other to. */
    private final Set<Character> decimalMarks = new TreeSet<>();

    public Counts(List<Cell> column, Problems problems) {
        this.problems = problems;
        for (Cell cell : column) {
            String text = cell.text();
            text = text.indexOf('.') < 0 && text.indexOf(',') < 0 ? "" : plain(text);
            if (NUMBER.matcher(text).matches()) {
                BigDecimal byPoint = value(text, '.');
                BigDecimal byComma = value(text, ',');
                boolean point = byPoint != null && (byComma == null || !isWhole(byComma));
                boolean comma = byComma != null && (byPoint == null || !isWhole(byPoint));
                if (point != comma) {
                    decimalMarks.add(point ? '.' : ',');
                }
            }
        }
    }

    /** Whether a cell is meant as a request, however it is spelt. */
    public static boolean isMeant(String written) {
        if (written.isEmpty() || written.length() >= 80 || Character.isLetter(written.charAt(0))) {
            return false;
        }
        String cell = plain(written);
        return cell.length() < 80
                && (NUMBER.matcher(cell).matches()
                        || MISSPELT.matcher(cell).matches()
                        || (RANGE.matcher(cell).matches() && cell.matches("[\\d.\\h]*\\d[\\d.\\h]*")));
    }

    /** The range in a cell that is not empty, or null after reporting a fault. */
    public @Nullable Range range(Cell cell) {
        String written = cell.text();
        if (written.length() < 9 && isDigits(written)) {
            return new Range(Integer.parseInt(written), Integer.parseInt(written));
        }
        String text = plain(written);
        Matcher range = RANGE.matcher(text);
        if (!isMeant(text) || !range.matches()) {
            Matcher misspelt = MISSPELT.matcher(text);
            if (misspelt.matches()) {
                problems.error(
                        Code.BAD_VALUE,
                        cell.span(),
                        "ranges are written with two dots: `" + misspelt.group(1) + ".."
                                + Objects.requireNonNullElse(misspelt.group(2), "") + "`");
                return null;
            }
            int count = count(cell, text, "a whole number or a range such as `3..5`");
            return count < 0 ? null : new Range(count, count);
        }
        int min = range.group(1).isEmpty() ? 0 : count(cell, range.group(1), "a whole number");
        int max = range.group(2).isEmpty() ? Range.NO_MAX : count(cell, range.group(2), "a whole number");
        if (max >= 0 && max < min) {
            problems.error(
                    Code.BAD_VALUE,
                    cell.span(),
                    cell.quoted() + " runs backwards; did you mean `" + max + ".." + min + "`?",
                    Problems.fix(cell.span(), max + ".." + min));
        }
        return min < 0 || max < min ? null : new Range(min, max);
    }

    /** The number in a cell that is not empty, or -1 after reporting a fault. */
    public int count(Cell cell) {
        return count(cell, plain(cell.text()), "a whole number");
    }

    private int count(Cell cell, String text, String expected) {
        boolean numeric = NUMBER.matcher(text).matches();
        if (numeric && decimalMarks.size() != 1 && DOUBTFUL.matcher(text).matches()) {
            String digits = text.substring(0, text.length() - 4);
            problems.error(
                    Code.BAD_VALUE,
                    cell.span(),
                    cell.quoted() + " is ambiguous: it can be " + digits + " or " + digits
                            + "000, and the column does not show which; write it as one of those");
            return -1;
        }
        BigDecimal value = numeric ? value(text) : null;
        if (value == null || !isWhole(value)) {
            problems.error(Code.BAD_VALUE, cell.span(), "expected " + expected + ", but found " + cell.quoted());
            return -1;
        }
        if (value.compareTo(BigDecimal.valueOf(Limits.NUMBER)) > 0) {
            problems.error(
                    Code.LIMIT,
                    cell.span(),
                    cell.quoted() + " is above the limit of " + Limits.show(Limits.NUMBER) + " for any number");
            return -1;
        }
        return value.intValue();
    }

    /** Where the column uses both marks for decimals, a cell must be a number in just one way. */
    private @Nullable BigDecimal value(String text) {
        if (decimalMarks.size() == 1) {
            return value(text, decimalMarks.iterator().next());
        }
        BigDecimal byPoint = value(text, '.');
        BigDecimal byComma = value(text, ',');
        if (byPoint == null || byComma == null) {
            return byPoint == null ? byComma : byPoint;
        }
        return byPoint.compareTo(byComma) == 0 ? byPoint : null;
    }

    /** The number if this is the decimal mark and any other sign stands between thousands, or else null. */
    private static @Nullable BigDecimal value(String text, char mark) {
        int at = text.indexOf(mark);
        String whole = (at < 0 ? text : text.substring(0, at)).replace("+", "");
        String decimals = at < 0 ? "0" : text.substring(at + 1);
        if (!isDigits(decimals) || !(isDigits(whole) || whole.matches("[1-9]\\d{0,2}(\\D)(?:\\d{2,3}\\1)*\\d{3}"))) {
            return null;
        }
        return new BigDecimal((isDigits(whole) ? whole : whole.replaceAll("\\D", "")) + "." + decimals);
    }

    /** With plain digits, and without an exponent unless that hides digits, as in 1.23E+06. */
    private static String plain(String cell) {
        if (SCIENTIFIC.matcher(cell).matches()) {
            BigDecimal value = new BigDecimal(cell.replace(',', '.'));
            return isWhole(value) && (value.scale() >= 0 || value.precision() == 1)
                    ? value.toBigInteger().toString()
                    : cell;
        }
        char[] signs = cell.toCharArray();
        for (int at = 0; at < signs.length; at++) {
            signs[at] =
                    Character.isDigit(signs[at]) ? Character.forDigit(Character.digit(signs[at], 10), 10) : signs[at];
        }
        return new String(signs);
    }

    private static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(sign -> sign >= '0' && sign <= '9');
    }

    private static boolean isWhole(BigDecimal value) {
        return value.stripTrailingZeros().scale() <= 0;
    }
}
