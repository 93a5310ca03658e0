package io.github.dodosp.internal.dsl;

import static io.github.dodosp.internal.dsl.JsonText.object;

import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Measures;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the JSON Schema of YAML specs from the statements and the measures. A schema cannot know a spec's shifts, so where
 * there are any, it takes every text for a shift's name. The same goes for named days.
 */
final class SchemaGenerator {
    private static final String WEEKDAY =
            anyCase("(mon(day)?|tue(sday)?|wed(nesday)?|thu(rsday)?|fri(day)?|sat(urday)?|sun(day)?)");
    private static final String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}";
    private static final String DOTS = " *\\.\\. *";
    private static final String DAY = "(" + anyCase("daily|weekdays|weekends|") + upTo(WEEKDAY) + "|"
            + anyCase("(first|second|third|fourth|fifth|last)") + " +" + WEEKDAY + "|" + range(DATE) + "|"
            + anyCase("day") + " +" + range("[0-9]+") + "|" + DOTS + anyCase("day") + " +[0-9]+)";
    private static final String HOURS = "([0-9]+[HhMm][0-9A-Za-z]*|0)";
    private static final String CLOCK = "[0-9]{1,2}:[0-9]{2}";
    private static final String PREFER = "(" + anyCase("prefer") + " +)?";
    private static final String COST = "( +" + anyCase("cost") + " .*)?";
    private static final String ON_OR_OFF = anyCase("(on|off)");
    private static final List<String> SCALAR = List.of("string", "number", "boolean");

    /** @param key as an editor offers it, or with {@code NAME} for any text */
    private record Key(String key, String description, String value) {}

    private SchemaGenerator() {}

    static String text() {
        Map<String, Object> schema = object(
                "$schema",
                "http://json-schema.org/draft-07/schema#",
                "title",
                "dodosp roster",
                "description",
                "A dodosp roster.",
                "type",
                "object");
        schema.putAll(keys(Arrays.stream(Statement.Keyword.values())
                .flatMap(SchemaGenerator::keys)
                .toList()));
        String bounds = "^" + anyCase("bounds( +for +.+)?") + "$";
        schema.putAll(object(
                "additionalProperties",
                false,
                "if",
                object("propertyNames", object("not", object("pattern", whole(anyCase("shifts"))))),
                "then",
                object(
                        "patternProperties",
                        object(
                                bounds,
                                object("propertyNames", ref("measureKey")),
                                whole(words("worker NAME")),
                                object("propertyNames", object("anyOf", List.of(ref("measureKey"), ref("ownKey")))))),
                "else",
                object("patternProperties", object(bounds, object("propertyNames", ref("measureKeyWithShifts")))),
                "allOf",
                List.of(object(
                        "if", object("propertyNames", object("not", object("pattern", whole(words("dates NAME"))))),
                        "then",
                                object(
                                        "patternProperties",
                                        object(
                                                whole(anyCase("requests( +for +.+)?") + "|"
                                                        + words("requests on BARE_NAME")),
                                                object("propertyNames", ref("dayKey")))))),
                "definitions",
                definitions()));
        return JsonText.of(schema);
    }

    private static Stream<Key> keys(Statement.Keyword keyword) {
        String word = keyword.word();
        String options = " Options follow a path in double quotes, with single quotes round both.";
        return switch (keyword) {
            case ROSTER -> Stream.of(new Key(word, "The title.", "text"));
            case DAYS -> Stream.of(new Key(word, "A number of days, or their dates.", "horizon"));
            case WORKERS -> Stream.of(new Key(word, "A number of workers, their names, or `minimal`.", "names"));
            case EDGES -> Stream.of(new Key(word, "What holds for a run that touches the first or last day.", "edges"));
            case WEEK -> Stream.of(new Key(word, "The first day of a week, for the bounds `per week`.", "weekday"));
            case WEEKEND ->
                Stream.of(new Key(word, "The days in a row that are the weekend, as in `fri..sat`.", "weekend"));
            case DATES -> Stream.of(new Key("dates BARE_NAME", "", "days"));
            case DATES_FROM -> Stream.of(new Key("dates NAME from", "", "files"));
            case GROUP, SHIFT_GROUP -> Stream.of(new Key(word + " NAME", "", "names"));
            case CONTINUES ->
                Stream.of(
                        new Key(word, "The schedule of the period before, which gives each worker's history.", "text"));
            case LEAVE_FROM -> Stream.of(new Key(word, "A table of leave, or a list of them." + options, "files"));
            case REQUESTS_FROM ->
                Stream.of(
                        new Key(word, "A table of requests, or a list of them." + options, "files"),
                        new Key("requests on NAME from", "", "files"));
            case REQUESTS ->
                Stream.of(
                        new Key(word, "How many are on duty. A later line replaces an earlier one.", "requests"),
                        new Key("requests for NAME", "", "requests"),
                        new Key("requests on BARE_NAME", "", "requests"));
            case BOUNDS ->
                Stream.of(
                        new Key(word, "Rules that hold for each worker.", "bounds"),
                        new Key("bounds for NAME", "", "bounds"));
            case WORKER -> Stream.of(new Key("worker NAME", "", "worker"));
            case SHIFTS -> Stream.of(new Key(word, "Each shift's times, or its length.", "shifts"));
            case LEAVE_COUNTS ->
                Stream.of(new Key(
                        word, "What a day of leave adds to a worker's hours, as in `7h30 during weekdays`.", "names"));
            case ZONE -> Stream.of(new Key(word, "The time zone of calendars, such as `Europe/London`.", "text"));
            case APART ->
                Stream.of(
                        new Key(word, "At most one of these workers has any one shift of a day.", "lists"),
                        new Key("prefer " + word, "The same, but it may be broken at a cost.", "lists"));
        };
    }

    /** Keys under {@code properties} are offered by editors, and the patterns let them be in any case. */
    private static Map<String, Object> keys(List<Key> keys) {
        Map<String, Object> offered = object();
        Map<String, Object> patterns = object();
        for (Key key : keys) {
            if (!key.description().isEmpty()) {
                offered.put(key.key(), described(key.description(), key.value()));
            }
            patterns.put(whole(words(key.key())), ref(key.value()));
        }
        return object("properties", offered, "patternProperties", patterns);
    }

    private static Map<String, Object> definitions() {
        String range = range("[0-9]+");
        Map<String, Object> requests = object("<<", object("description", "Takes in the entries of another block."));
        Stream.of("daily weekdays weekends mon tue wed thu fri sat sun".split(" ", -1))
                .forEach(days -> requests.put(days, ref("ranges")));
        Map<String, Object> worker = entries(true);
        Map<String, Object> own = keys(List.of(
                new Key("leave", "Days of leave.", "days"),
                new Key("employed", "The days on which the worker is employed, as in `2027-03-17..`.", "days"),
                new Key("before", "The runs before day 1, oldest first, as in `off 2, on 3`.", "names")));
        worker.put("allOf", List.of(ref("bounds"), own));
        return object(
                "text",
                object("type", SCALAR),
                "horizon",
                object(
                        "type",
                        List.of("string", "integer"),
                        "examples",
                        List.of(28, "2027-01-04..2027-01-31", "28 from 2027-01-04")),
                "edges",
                object(
                        "type",
                        "string",
                        "pattern",
                        whole(anyCase("(closed|open|cyclic|rotating)")),
                        "examples",
                        List.of("closed", "open", "cyclic", "rotating")),
                "weekday",
                object("type", "string", "pattern", whole(WEEKDAY), "examples", List.of("mon", "sun")),
                "weekend",
                object("type", "string", "pattern", whole(upTo(WEEKDAY)), "examples", List.of("fri..sat", "sat..sun")),
                "range",
                object(
                        "type",
                        List.of("string", "integer"),
                        "minimum",
                        0,
                        "pattern",
                        whole(range + COST),
                        "examples",
                        List.of("3..5", "3..", "..5")),
                "ranges",
                object(
                        "type",
                        List.of("string", "integer", "array"),
                        "minimum",
                        0,
                        "pattern",
                        whole(range + "( *, *" + range + ")*" + COST + "|[0-9]+ +" + anyCase("(under|over)")),
                        "items",
                        ref("ranges")),
                "hours",
                object(
                        "type",
                        List.of("string", "integer"),
                        "maximum",
                        0,
                        "pattern",
                        whole(range(HOURS) + COST),
                        "examples",
                        List.of("11h..", "..48h", "30h..37h30")),
                "days",
                object(
                        "type",
                        List.of("string", "array"),
                        "items",
                        ref("days"),
                        "examples",
                        List.of("mon..fri", "2027-01-06..2027-01-10", "day 3")),
                "names",
                object("type", List.of("string", "number", "boolean", "array"), "items", ref("text")),
                "lists",
                object("type", List.of("string", "array"), "items", ref("names")),
                "files",
                object("type", List.of("string", "array"), "items", object("type", "string")),
                "shifts",
                object(
                        "type",
                        List.of("object", "null"),
                        "additionalProperties",
                        object(
                                "type",
                                "string",
                                "pattern",
                                whole(HOURS + "|" + CLOCK + DOTS + CLOCK + "( +" + anyCase("counts") + " +" + HOURS
                                        + ")?"),
                                "examples",
                                List.of("07:00..15:00", "21:30..07:30 counts 9h30", "7h30"))),
                "requests",
                object(
                        "type",
                        List.of("object", "null"),
                        "properties",
                        requests,
                        "additionalProperties",
                        ref("ranges")),
                "dayKey",
                object(
                        "anyOf",
                        Stream.of(whole(PREFER + DAY + "( *, *" + DAY + ")*"), "^<<$")
                                .map(pattern -> object("pattern", pattern))
                                .toList()),
                "bounds",
                entries(false),
                "worker",
                worker,
                "measureKey",
                keyOf(false, ON_OR_OFF, "<<"),
                "measureKeyWithShifts",
                keyOf(false, ".+", "<<"),
                "ownKey",
                keyOf(true, ON_OR_OFF, anyCase("leave|employed|before")));
    }

    private static List<MeasureForm> forms(boolean own) {
        return Measures.FORMS.stream()
                .filter(form -> (form.use() == MeasureForm.Use.ADDS_OWN) == own)
                .toList();
    }

    private static Map<String, Object> entries(boolean own) {
        Map<String, Object> offered = object();
        Map<String, Object> patterns = object();
        for (MeasureForm form : forms(own)) {
            String value = switch (form.value()) {
                case RANGE -> "range";
                case HOURS -> "hours";
                case DAYS -> "days";
                case STEPS, GROUP, SHIFTS -> "names";
            };
            for (MeasureForm.Phrase phrase : form.phrases()) {
                for (String kind : List.of("on", "off")) {
                    String key = phrase.template()
                            .replace(MeasureForm.KIND, kind)
                            .replace(MeasureForm.DAYS, "weekends")
                            .replace(" N ", " 7 ");
                    if (!key.equals("off after off")) {
                        offered.put(key, described(form.summary(), value));
                    }
                    if (own) {
                        offered.put("prefer " + key, described("A wish, which is granted where it can be.", value));
                    }
                }
            }
            patterns.put(whole(phrases(form, ON_OR_OFF)), ref(value));
        }
        return object("type", List.of("object", "null"), "properties", offered, "patternProperties", patterns);
    }

    private static Map<String, Object> keyOf(boolean own, String kind, String others) {
        return object(
                "anyOf",
                Stream.concat(forms(own).stream().map(form -> phrases(form, kind)), Stream.of(others))
                        .map(pattern -> object("pattern", whole(pattern)))
                        .toList());
    }

    private static String phrases(MeasureForm form, String kind) {
        return (form.use() == MeasureForm.Use.OVERRIDES_HARD ? "" : PREFER)
                + form.phrases().stream()
                        .map(phrase -> words(phrase.template(), kind)
                                + (phrase.words().contains(MeasureForm.NUMBER) ? "?" : ""))
                        .collect(Collectors.joining("|", "(", ")"));
    }

    private static String words(String template) {
        return words(template, ".+");
    }

    private static String words(String template, String kind) {
        return Arrays.stream(template.split(" ", -1))
                .map(word -> switch (word) {
                    case MeasureForm.KIND -> kind;
                    case MeasureForm.NUMBER -> "[0-9]+";
                    case MeasureForm.DAYS, "NAME" -> ".+";
                    case "BARE_NAME" -> "(?!.* " + anyCase("from") + "$).+";
                    default -> anyCase(word);
                })
                .collect(Collectors.joining(" +"));
    }

    /** A schema's patterns have no flag for this. */
    private static String anyCase(String pattern) {
        return Pattern.compile("[a-z]")
                .matcher(pattern)
                .replaceAll(letter -> "[" + letter.group().toUpperCase(Locale.ROOT) + letter.group() + "]");
    }

    private static String upTo(String end) {
        return end + "(" + DOTS + end + ")?";
    }

    private static String range(String end) {
        return "(" + end + "(" + DOTS + "(" + end + ")?)?|\\.\\. *" + end + ")";
    }

    private static String whole(String pattern) {
        return "^\\s*(" + pattern + ")\\s*$";
    }

    private static Map<String, Object> ref(String definition) {
        return object("$ref", "#/definitions/" + definition);
    }

    private static Map<String, Object> described(String description, String definition) {
        return object("description", description, "allOf", List.of(ref(definition)));
    }
}
