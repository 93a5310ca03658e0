package io.github.dodosp.internal.run;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes small specs that mix all statements, in many layouts. Some have errors. */
public final class SpecTexts {
    private static final List<String> NAMES = List.of("Ada", "\"Roy, Chloé\"", "\uD842\uDFB7田 花子", "New 1", "7", "Sun");
    private static final List<String> WEEKDAYS = List.of("mon", "Tuesday", "wed", "thu", "FRI", "sat", "sun");
    private static final List<String> MEASURES = List.of(
            "consecutive on",
            "consecutive off",
            "total on",
            "total off",
            "on per week",
            "weekends on",
            "split weekends");

    private final Random random;
    private final int days;
    private final @Nullable LocalDate start;
    private final List<String> names = new ArrayList<>();
    private final String indentation;

    public SpecTexts(Random random) {
        this.random = random;
        days = 3 + random.nextInt(13);
        start = random.nextBoolean() ? LocalDate.of(2027, 2, 20).plusDays(random.nextInt(7)) : null;
        indentation = pick(List.of("  ", "    ", "\t", "\u00A0"));
    }

    public String spec() {
        String edges = pick(List.of("", "", "", "closed", "open", "cyclic", "rotating"));
        boolean minimal = oneIn(10);
        int count = 2 + random.nextInt(4);
        boolean named = random.nextBoolean();
        names.addAll(named ? NAMES : List.of("W1", "W2", "W3", "W4", "W5"));
        if (named) {
            Collections.shuffle(names, random);
        }
        names.subList(count, names.size()).clear();

        List<String> statements = new ArrayList<>();
        statements.add("days " + days + (start == null ? "" : " from " + start));
        statements.add("workers " + (minimal ? "minimal" : named ? list(names) : "" + count));
        statements.add(edges.isEmpty() ? "# no edges" : "edges " + edges);
        statements.add(oneIn(4) ? "week starts " + pick(WEEKDAYS) : "roster \"A # B\"");
        statements.add(block("requests", times(1 + random.nextInt(3), () -> request(count))));
        statements.add(block("bounds", bounds(random.nextInt(4))));
        if (!minimal && !edges.equals("rotating")) {
            addGroups(statements);
            statements.addAll(times(random.nextInt(3), () -> worker(!edges.equals("cyclic"))));
        }
        Collections.shuffle(statements, random);
        String text = statements.stream().map(line -> line + comment()).collect(Collectors.joining("\n"));
        return (text + (oneIn(3) ? "" : "\n")).replace("\n", oneIn(4) ? "\r\n" : "\n");
    }

    private void addGroups(List<String> statements) {
        List<String> shared = bounds(1);
        for (int group = random.nextInt(4); group > 0; group--) {
            List<String> members = new ArrayList<>(names);
            Collections.shuffle(members, random);
            statements.add("group g" + group + ": " + list(members.subList(0, 1 + random.nextInt(names.size()))));
            if (!oneIn(3)) {
                statements.add(block("bounds for G" + group, shared));
            }
            if (oneIn(3)) {
                statements.add(block("requests for g" + group, List.of(request(1))));
            }
        }
    }

    private String worker(boolean history) {
        List<String> entries = bounds(oneIn(3) ? 1 : 0);
        entries.addAll(times(random.nextInt(3), () -> pick(List.of("on", "off", "leave")) + ": " + days()));
        if (history && oneIn(5)) {
            entries.add("before: " + pick(List.of("on ", "off ")) + (1 + random.nextInt(3)));
        }
        return block("worker " + pick(names), entries);
    }

    private List<String> bounds(int count) {
        List<String> measures = new ArrayList<>(MEASURES);
        Collections.shuffle(measures, random);
        List<String> entries = new ArrayList<>();
        for (String measure : measures.subList(0, count)) {
            entries.add(measure + ": "
                    + range(measure.contains("weekends") ? 1 : measure.startsWith("total") ? days / 2 : 3));
        }
        return entries;
    }

    private String request(int most) {
        return switch (random.nextInt(8)) {
            case 0 -> "daily: " + list(times(days, () -> range(most)));
            case 1 -> "sat..mon, sun: " + list(times(4, () -> range(most)));
            case 2 -> "day 2..3, day 40, day 1: " + list(times(4, () -> range(most)));
            default -> days() + ": " + range(most);
        };
    }

    private String range(int most) {
        int min = random.nextInt(most + 1);
        int max = min + random.nextInt(3);
        return pick(List.of("" + min, min + "..", ".." + max, min + ".." + max, min + " .. " + max));
    }

    private String days() {
        return list(times(1 + random.nextInt(3), this::dayItem));
    }

    private String dayItem() {
        int first = random.nextInt(days + 1);
        int last = first + random.nextInt(4);
        return switch (random.nextInt(start == null ? 6 : 8)) {
            case 0 -> pick(List.of("daily", "weekdays", "weekends"));
            case 1 -> pick(WEEKDAYS);
            case 2 -> pick(WEEKDAYS) + ".." + pick(WEEKDAYS);
            case 3, 4 -> "day " + (first + 1);
            case 5 -> "day " + (first + 1) + ".." + (last + 1);
            default -> Objects.requireNonNull(start).plusDays(first - 2L) + ".." + start.plusDays(last - 2L);
        };
    }

    private String block(String head, List<String> entries) {
        StringBuilder text = new StringBuilder(head + " {");
        for (int i = 0; i < entries.size(); i++) {
            text.append(i == 0 && oneIn(3) ? " " : comment() + "\n" + indentation)
                    .append(entries.get(i));
        }
        return text.append(oneIn(3) ? " }" : comment() + "\n}").toString();
    }

    private String list(List<String> items) {
        StringBuilder text = new StringBuilder(items.get(0));
        for (String item : items.subList(1, items.size())) {
            text.append(oneIn(4) ? "," + comment() + "\n" + indentation : pick(List.of(", ", ",", " , ")))
                    .append(item);
        }
        return text.toString();
    }

    private String comment() {
        return oneIn(4) ? "  # note " + random.nextInt(1_000_000) + ", {kept}" : oneIn(10) ? " " : "";
    }

    private static List<String> times(int count, Supplier<String> text) {
        return Stream.generate(text).limit(count).toList();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }
}
