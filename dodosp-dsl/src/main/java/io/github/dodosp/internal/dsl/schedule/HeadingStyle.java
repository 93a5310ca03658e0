package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.model.basic.Horizon;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Learns from the headings that a row or a column has how it would head another day. */
final class HeadingStyle {
    private static final Pattern PART = Pattern.compile("[0-9]+|[\\p{L}\\p{M}]+|[^0-9\\p{L}\\p{M}]+");
    private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);
    private static final int SAMPLED = 400;

    /** One way to spell a part of a heading. A heading has each field once. */
    private record Option(String field, IntFunction<String> spelling) {}

    private final Horizon horizon;
    private final HeaderDays.Form form;

    /** The parts of the latest heading, and of the others that have as many. */
    private final NavigableMap<Integer, List<String>> samples = new TreeMap<>();

    private final List<Option> parts = new ArrayList<>();

    HeadingStyle(NavigableMap<Integer, String> headings, HeaderDays.Form form, Horizon horizon) {
        this.horizon = horizon;
        this.form = horizon.start() == null ? HeaderDays.Form.DAY_NUMBERS : form;
        headings.descendingMap().entrySet().stream().limit(SAMPLED).forEach(day -> {
            List<String> split = PART.matcher(day.getValue())
                    .results()
                    .map(MatchResult::group)
                    .toList();
            if (!split.isEmpty() && (samples.isEmpty() || latest().size() == split.size())) {
                samples.put(day.getKey(), split);
            }
        });
        for (int index = 0; !samples.isEmpty() && index < latest().size(); index++) {
            parts.add(learn(index));
        }
    }

    /** A heading that can be read in only one way. */
    static String plain(Horizon horizon, int day) {
        return horizon.date(day).map(LocalDate::toString).orElse("day " + (day + 1));
    }

    String heading(int day) {
        return parts.stream().map(part -> part.spelling().apply(day)).collect(Collectors.joining());
    }

    /** For a row of weekdays, whose own words beat any that are derived. */
    String weekday(int day) {
        return samples.entrySet().stream()
                .filter(sample -> (sample.getKey() - day) % 7 == 0)
                .map(sample -> String.join("", sample.getValue()))
                .findFirst()
                .orElseGet(() -> parts.stream().anyMatch(part -> part.field().equals("weekday")) ? heading(day) : "");
    }

    private List<String> latest() {
        return samples.lastEntry().getValue();
    }

    /** The first option that gives this part of every sample. Where the samples disagree, that of the latest. */
    private Option learn(int index) {
        String model = latest().get(index);
        List<Option> options = Character.isDigit(model.charAt(0))
                ? numbers(index)
                : Character.isLetter(model.charAt(0)) ? words(model) : List.of();
        List<Option> unused =
                options.stream().filter(option -> !has(option.field())).toList();
        Option literal = new Option("", day -> model);
        return Stream.concat(unused.stream(), Stream.of(literal))
                .filter(option -> samples.entrySet().stream()
                        .allMatch(sample ->
                                gives(option, sample.getKey(), sample.getValue().get(index))))
                .findFirst()
                .or(() -> unused.stream()
                        .filter(option -> gives(option, samples.lastKey(), model))
                        .findFirst())
                .orElse(literal);
    }

    private boolean has(String field) {
        return parts.stream().anyMatch(part -> part.field().equals(field));
    }

    private static boolean gives(Option option, int day, String part) {
        return CellWords.bare(option.spelling().apply(day)).equals(CellWords.bare(part));
    }

    private List<Option> numbers(int index) {
        String format = isPadded(index) ? "%02d" : "%d";
        if (form == HeaderDays.Form.DAY_NUMBERS) {
            return List.of(new Option("day", day -> String.format(Locale.ROOT, format, day + 1)));
        }
        Option ofMonth = new Option(
                "day", day -> String.format(Locale.ROOT, format, date(day).getDayOfMonth()));
        Option month = new Option(
                "month", day -> String.format(Locale.ROOT, format, date(day).getMonthValue()));
        return List.of(
                new Option("date", day -> Long.toString(date(day).toEpochDay() - SERIAL_ORIGIN.toEpochDay())),
                new Option("date", day -> date(day).toString().replace("-", "")),
                new Option("year", day -> Integer.toString(date(day).getYear())),
                has("year") ? month : ofMonth,
                has("year") ? ofMonth : month,
                new Option(
                        "year",
                        day -> String.format(Locale.ROOT, "%02d", date(day).getYear() % 100)));
    }

    /** From the tenth on, a number does not show it. The heading's other numbers may, and a date of three usually is. */
    private boolean isPadded(int index) {
        List<String> own =
                samples.values().stream().map(sample -> sample.get(index)).toList();
        List<String> all = samples.values().stream()
                .flatMap(List::stream)
                .filter(part -> Character.isDigit(part.charAt(0)))
                .toList();
        for (List<String> numbers : List.of(own, all)) {
            if (numbers.stream().anyMatch(number -> number.length() == 1)) {
                return false;
            }
            if (numbers.stream().anyMatch(number -> number.startsWith("0"))) {
                return true;
            }
        }
        return all.size() >= 3 * samples.size();
    }

    private List<Option> words(String model) {
        List<Option> options = new ArrayList<>();
        options.add(new Option("ordinal", day -> CellWords.casedLike(model, ordinal(day))));
        for (Locale language : model.charAt(0) < 0x3000 ? CellWords.LANGUAGES : List.of(Locale.JAPANESE)) {
            names(
                    "weekday",
                    model,
                    options,
                    (day, style) -> horizon.weekday(day).getDisplayName(style, language));
            if (form != HeaderDays.Form.DAY_NUMBERS) {
                names(
                        "month",
                        model,
                        options,
                        (day, style) -> date(day).getMonth().getDisplayName(style, language));
            }
        }
        return options;
    }

    private interface Names {
        String of(int day, TextStyle style);
    }

    /** `May` is taken to be short for a month's name, and `June` to be all of it. */
    private static void names(String field, String model, List<Option> options, Names names) {
        IntFunction<String> full = day -> names.of(day, TextStyle.FULL);
        IntFunction<String> usual = day -> names.of(day, TextStyle.SHORT).replace(".", "");
        IntFunction<String> cut = day -> full.apply(day)
                .substring(0, Math.min(model.length(), full.apply(day).length()));
        for (IntFunction<String> name : model.length() <= 3 ? List.of(cut, usual, full) : List.of(full, usual, cut)) {
            options.add(new Option(field, day -> CellWords.casedLike(model, name.apply(day))));
        }
    }

    private String ordinal(int day) {
        int number = form == HeaderDays.Form.DAY_NUMBERS ? day + 1 : date(day).getDayOfMonth();
        return number % 10 > 3 || number % 100 / 10 == 1
                ? "th"
                : List.of("th", "st", "nd", "rd").get(number % 10);
    }

    private LocalDate date(int day) {
        return horizon.date(day).orElseThrow();
    }
}
