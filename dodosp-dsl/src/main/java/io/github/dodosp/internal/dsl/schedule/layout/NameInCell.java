package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One of the names in a cell such as {@code Ana / Bo (swap)}.
 *
 * @param separator what stands between it and the one before
 * @param name empty for text that names nobody, such as `TBC`
 * @param remark what follows the name, or all of such a text
 */
public record NameInCell(String separator, String name, String remark) {
    private static final Pattern SEPARATOR =
            Pattern.compile("(?:\\h*+[,;/&+|\\n、，]\\h*+|\\h++(?:and|und|et)\\h++)++(?:and\\h++)?(?![^()]{0,80}\\))");
    private static final Pattern REMARK = Pattern.compile("\\h*(?:\\([^()]*\\)|[*?]+)$");

    /** A name such as `Ruiz, Ana` has so many parts at most. */
    private static final int MOST_PARTS = 3;

    private static final int LONGEST = 20_000;

    /**
     * The names in a cell, in their order.
     *
     * @param isName whether a text is known to be one name, whatever signs it has
     */
    public static List<NameInCell> split(String cell, Predicate<String> isName) {
        if (cell.isEmpty()) {
            return List.of();
        }
        if (isName.test(cell) || cell.length() > LONGEST) {
            return List.of(new NameInCell("", cell, ""));
        }
        if (Labels.isNobody(cell)) {
            return List.of(new NameInCell("", "", cell));
        }
        int duty = Labels.dutyBefore(cell);
        if (duty > 0) {
            String rest = cell.substring(duty);
            String title = cell.substring(0, duty).replaceFirst("[-–: ]+$", "");
            List<NameInCell> names = new ArrayList<>(split(rest, isName));
            names.set(0, new NameInCell(cell.substring(title.length(), duty), names.get(0).name, names.get(0).remark));
            names.add(0, new NameInCell("", "", title));
            return names;
        }
        List<MatchResult> gaps = gaps(cell);
        List<NameInCell> names = new ArrayList<>();
        int part = 0;
        while (part <= gaps.size()) {
            int start = part == 0 ? 0 : gaps.get(part - 1).end();
            String separator = part == 0 ? "" : gaps.get(part - 1).group();
            int last = Math.min(part + MOST_PARTS - 1, gaps.size());
            while (last > part && !isName.test(withoutRemark(cell.substring(start, end(cell, gaps, last))))) {
                last--;
            }
            add(separator, cell.substring(start, end(cell, gaps, last)), isName, names);
            part = last + 1;
        }
        return names;
    }

    /** The pattern is tried only where a separator can start, since a cell can have a hundred names. */
    private static List<MatchResult> gaps(String cell) {
        List<MatchResult> gaps = new ArrayList<>();
        Matcher separator = SEPARATOR.matcher(cell).useTransparentBounds(true);
        int at = 0;
        while (at < cell.length()) {
            char sign = cell.charAt(at);
            boolean inName = Character.isLetter(sign)
                    || (sign == ' ' && at + 1 < cell.length() && Character.isUpperCase(cell.charAt(at + 1)));
            if (!inName && separator.region(at, cell.length()).lookingAt()) {
                gaps.add(separator.toMatchResult());
                at = separator.end();
            } else {
                at++;
            }
        }
        return gaps;
    }

    private static int end(String cell, List<MatchResult> gaps, int part) {
        return part == gaps.size() ? cell.length() : gaps.get(part).start();
    }

    private static String withoutRemark(String text) {
        boolean mayHave = text.endsWith(")") || text.endsWith("*") || text.endsWith("?");
        return mayHave ? REMARK.matcher(text).replaceFirst("") : text;
    }

    private static void add(String separator, String text, Predicate<String> isName, List<NameInCell> names) {
        if (isName.test(text)) {
            names.add(new NameInCell(separator, text, ""));
            return;
        }
        String name = withoutRemark(text);
        List<String> words = List.of(text.split(" ", -1));
        if (isName.test(name)) {
            names.add(new NameInCell(separator, name, text.substring(name.length())));
        } else if (words.stream().allMatch(isName)) {
            IntStream.range(0, words.size())
                    .forEach(at -> names.add(new NameInCell(at == 0 ? separator : " ", words.get(at), "")));
        } else {
            int length = Labels.isNobody(name) ? 0 : name.length();
            names.add(new NameInCell(separator, text.substring(0, length), text.substring(length)));
        }
    }

    /** The text of a cell that has these names. */
    public static String join(List<NameInCell> names) {
        StringBuilder text = new StringBuilder();
        for (NameInCell each : names) {
            String own = each.name.isEmpty() ? each.remark.strip() : each.name + each.remark;
            if (!own.isEmpty()) {
                text.append(text.isEmpty() ? "" : each.separator).append(own);
            }
        }
        return text.toString();
    }

    public NameInCell named(String other) {
        return new NameInCell(separator, other, remark);
    }
}
