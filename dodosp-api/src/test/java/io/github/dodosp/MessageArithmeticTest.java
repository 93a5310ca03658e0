package io.github.dodosp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Checks the sums in the messages of random specs, as their reader would. */
class MessageArithmeticTest {
    private static final int SPECS = 50;
    private static final Pattern EQUATION = Pattern.compile("(-?\\d+(?:(?: [-+x] |x)[-+]?\\d+)+) = (-?\\d+)");
    private static final Pattern GAP = Pattern.compile(
            "(-?\\d+)(?: of (?:the )?\\d+ workers?[^,.]*)?(?:, which)? is (\\d+) (short of|more than) (-?\\d+)");
    private static final Pattern WORDS_IN_SUMS =
            Pattern.compile(" (?:workers?|days?)(?= x )|at (?:least|most) (?=\\d+(?: x [-+]\\d+)? =)");

    @Test
    void everySumIsRightAndEveryLineFits() {
        int checked = 0;
        for (int seed = 0; seed < SPECS; seed++) {
            String spec = spec(new Random(seed * 7919L));
            String message = MessagesTest.message("w", spec);
            assertThat(message.lines()).as(spec).allMatch(line -> line.length() <= 100);
            String flat = message.replaceAll("\\s+", " ");
            Matcher equation = EQUATION.matcher(
                    WORDS_IN_SUMS.matcher(flat.replace(" in a row", "")).replaceAll(""));
            for (; equation.find(); checked++) {
                assertThat(value(equation.group(1))).as(message).isEqualTo(Long.parseLong(equation.group(2)));
            }
            for (Matcher gap = GAP.matcher(flat); gap.find(); checked++) {
                long difference = Long.parseLong(gap.group(4)) - Long.parseLong(gap.group(1));
                assertThat(gap.group(3).equals("short of") ? difference : -difference)
                        .as(message)
                        .isPositive()
                        .isEqualTo(Long.parseLong(gap.group(2)));
            }
        }
        assertThat(checked).isGreaterThan(SPECS / 2);
    }

    private static long value(String sum) {
        return Arrays.stream(sum.replace(" - ", " + -").split(" \\+ ", -1))
                .mapToLong(term -> Arrays.stream(term.split(" ?x ?", -1))
                        .mapToLong(Long::parseLong)
                        .reduce(1, (a, b) -> a * b))
                .sum();
    }

    private static String spec(Random random) {
        int days = 7 + random.nextInt(12);
        String edges = List.of("closed", "open", "open", "cyclic").get(random.nextInt(4));
        StringBuilder spec = new StringBuilder(
                "days " + days + (random.nextBoolean() ? "" : " from 2027-01-27") + "\nedges " + edges);
        spec.append("\nworkers Ada, Ben, Cleo, Dev, Eli\ngroup seniors: Ada, Ben\nrequests {\ndaily: ")
                .append(range(random, 2, 3))
                .append("\nday " + (1 + random.nextInt(days)) + ": " + (1 + random.nextInt(4)) + "\n}\n");
        if (random.nextInt(4) == 0) {
            spec.append("requests for seniors { daily: " + range(random, 1, 1) + " }\n");
        }
        Map<String, String> bounds = new TreeMap<>(Map.of(
                "consecutive on", range(random, 2, 4),
                "consecutive off", range(random, 2, 3),
                "total on", range(random, days / 2 - 1, days / 2 + 1),
                "total off", range(random, days / 2 - 1, days / 2 + 1),
                "on per week", range(random, 3, 4),
                "weekends on", range(random, 1, 1),
                "split weekends", "0"));
        bounds.forEach((measure, range) ->
                spec.append(random.nextInt(3) == 0 ? "bounds { " + measure + ": " + range + " }\n" : ""));
        for (String name : List.of("Ada", "Cleo", "Eli")) {
            int first = 1 + random.nextInt(days - 3);
            String span = ": day " + first + ".." + (first + random.nextInt(4));
            String before = edges.equals("cyclic")
                    ? ""
                    : "before: " + (random.nextBoolean() ? "on " : "off ") + (1 + random.nextInt(4));
            spec.append("worker " + name + " { "
                    + List.of("leave" + span, "on" + span, "off" + span, before, "", "")
                            .get(random.nextInt(6)) + " }\n");
        }
        return spec.toString();
    }

    private static String range(Random random, int low, int high) {
        int min = low + random.nextInt(high - low + 1);
        int max = min + random.nextInt(2);
        return List.of(min + "..", ".." + max, min + ".." + max).get(random.nextInt(3));
    }
}
