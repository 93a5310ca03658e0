package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Spelling;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a date in the way that a table writes its own. */
public final class DateStyle {
    private static final Pattern PART = Pattern.compile("[0-9]+|[\\p{L}\\p{M}]+|[^0-9\\p{L}\\p{M}]+");
    private static final Pattern TIME = Pattern.compile("(?i)(?:[\\s,]+(?:at )?|t)\\d{1,2}:\\d\\d.*");
    private static final Pattern ORDINAL = Pattern.compile("(?i)st|nd|rd|th");
    private static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "it", "nl", "pt");

    /** A cell, and the date that it was read as. */
    public record Sample(String text, LocalDate date) {}

    private final List<WrittenDate.Order> orders;
    private final List<String> numbers;

    /** The samples show whether the day or the month is first, and whether numbers have a leading zero. */
    public DateStyle(List<Sample> samples) {
        List<Sample> dated = samples.stream()
                .filter(sample -> fits(sample, Set.of(WrittenDate.Order.values())))
                .toList();
        orders = Stream.of(WrittenDate.Order.values())
                .filter(order -> dated.stream().allMatch(sample -> fits(sample, Set.of(order))))
                .toList();
        numbers = dated.stream()
                .flatMap(sample -> Objects.requireNonNull(WrittenDate.of(sample.text())).numbers().stream())
                .toList();
    }

    private static boolean fits(Sample sample, Set<WrittenDate.Order> orders) {
        WrittenDate written = WrittenDate.of(sample.text());
        return written != null
                && orders.stream().anyMatch(order -> sample.date().equals(written.read(order, sample.date())));
    }

    /** Without a time of day. It is written as `2027-01-04` where the model's way is in doubt, or would not be read back. */
    public String write(LocalDate date, Sample model) {
        int serial = DayCells.number(model.text());
        if (serial == DayCells.serial(model.date())) {
            return Long.toString(DayCells.serial(date));
        }
        Set<String> spellings = new HashSet<>();
        for (WrittenDate.Order order : fits(model, Set.copyOf(orders)) ? orders : List.<WrittenDate.Order>of()) {
            String text = spell(date, model, order);
            spellings.add(fits(new Sample(text, date), Set.of(order)) ? text : date.toString());
        }
        return spellings.size() == 1 ? spellings.iterator().next() : date.toString();
    }

    private String spell(LocalDate date, Sample model, WrittenDate.Order order) {
        WrittenDate written = Objects.requireNonNull(WrittenDate.of(model.text()));
        String fields = fields(written, order);
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (Matcher parts = PART.matcher(TIME.matcher(model.text()).replaceFirst("")); parts.find(); ) {
            String part = parts.group();
            if (part.matches("\\d{8}")) {
                text.append(date.toString().replace("-", ""));
            } else if (Character.isDigit(part.charAt(0)) && next < fields.length()) {
                text.append(number(date, fields.charAt(next++), part, written.month() > 0));
            } else {
                String word = Character.isLetter(part.charAt(0)) ? word(date, model.date(), part) : part;
                if (word == null) {
                    return date.toString();
                }
                text.append(word);
            }
        }
        return text.toString();
    }

    /** A letter for each number of a date, in order. */
    private static String fields(WrittenDate written, WrittenDate.Order order) {
        boolean yearFirst = written.numbers().get(0).length() == 4;
        if (written.month() > 0) {
            return yearFirst ? "yd" : "dy";
        }
        return yearFirst || order == WrittenDate.Order.YEAR_FIRST
                ? "ymd"
                : order == WrittenDate.Order.DAY_FIRST ? "dmy" : "mdy";
    }

    private String number(LocalDate date, char field, String model, boolean named) {
        if (field == 'y') {
            return String.format(Locale.ROOT, "%02d", model.length() == 4 ? date.getYear() : date.getYear() % 100);
        }
        boolean padded = model.startsWith("0")
                || (model.length() > 1
                        && numbers.stream().noneMatch(number -> number.length() == 1)
                        && (!named || numbers.stream().anyMatch(number -> number.startsWith("0"))));
        return String.format(
                Locale.ROOT, padded ? "%02d" : "%d", field == 'd' ? date.getDayOfMonth() : date.getMonthValue());
    }

    /** Null for a word whose meaning is not known. */
    private static @Nullable String word(LocalDate date, LocalDate modelDate, String model) {
        int day = date.getDayOfMonth();
        if (ORDINAL.matcher(model).matches()) {
            return day % 10 > 3 || day / 10 == 1
                    ? "th"
                    : List.of("th", "st", "nd", "rd").get(day % 10);
        }
        if (model.matches("of|de|[年月日년월일]")) {
            return model;
        }
        for (String language : LANGUAGES) {
            for (String pattern : List.of("MMMM", "EEEE")) {
                DateTimeFormatter names = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
                String own = names.format(modelDate);
                String other = names.format(date);
                if (Spelling.bare(own).startsWith(Spelling.bare(model))) {
                    boolean whole = own.length() == model.length() && model.length() > 3;
                    return own.equals(other)
                            ? model
                            : casedLike(
                                    model,
                                    whole ? other : other.substring(0, Math.min(other.length(), model.length())));
                }
            }
        }
        return null;
    }

    private static String casedLike(String model, String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        if (Character.isLowerCase(model.charAt(0))) {
            return lower;
        }
        int capitals = model.equals(model.toUpperCase(Locale.ROOT)) ? lower.length() : 1;
        return lower.substring(0, capitals).toUpperCase(Locale.ROOT) + lower.substring(capitals);
    }
}
