package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.format.SpecFormatter;
import io.github.dodosp.internal.model.Roster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecFormatterTest {
    /** In the layout. A {@code ~} marks a place without a space, where white space would change nothing. */
    private static final String MARKED = """
            # A ward.
            roster "Ward  7: #1"
            days 2027-03-01~..~2027-03-28
            workers Ada~, Léa_Petit~, "Roy, C."~,    # the first three
              # and the rest
              Sun~, 𠮷田　花子~, A..B~, Jr.
            zone +01:00
            weekend fri~..~sat
            dates Bank_holidays~: first mon~, 2027-03-26~..~, ..~day 2~, day ..~3

            shifts {
              a1~: 07~:~00~..~15~:~00                       # early
              "On call"~: 21~:~30~..~07~:~30 counts 9h30    # late
              7~: 8~:~00~..~9~:~00
            }
            shift group all~: a1~, On_call
            leave counts 7h30 during mon~..~fri~, day 6
            group 1~: Ada~, Sun
            prefer apart~: Ada~, Sun cost 3
            requests on On_call for 1 { prefer daily~: 1~.. cost 20 under~, 1 over }
            requests {
              day 3~: 2
              2027-03-09~: ..~4

              sat~..~sun~, wed~: 1~..~,
                ..~5~, 3~..
            }
            bounds { }
            bounds for 1 {
              # The law.
              rest~: 11h~..
              hours in any 7 days~: ..~60h
              total all during sat~, day 3~..~4~: ..~1
              never~: a1 then not off or "On call"
            }
            worker Léa_Petit {
              only~: a1~, 7
              employed~: ..~2027-03-20
              prefer off~: Bank_holidays~, day 10~.. cost 2
              prefer not a1~: wed cost 2
              before~: off 2~, On_call 3
            }
            """;

    private static final String SPEC = MARKED.replace("~", "").replace('_', ' ');
    private static final List<String> SPACES = List.of(" ", "  ", "\t", " \u00A0", "\u3000");
    private static final List<String> INSERTS = List.of(
            " ",
            "  ",
            "\t",
            "\u00A0",
            "\u200B",
            "\uFEFF",
            "\n",
            "\n\n\n",
            "\r\n",
            ",",
            ",\n",
            ":",
            "..",
            ".",
            "\"",
            "{",
            "}",
            "\n{",
            "{\n",
            "\n}",
            " # note\n",
            "#\n",
            "\n# a, {\n",
            "𠮷",
            "\\",
            "1",
            "");

    @Test
    void anyWhiteSpaceGivesTheOneLayout() {
        assertThat(Specs.reading(SPEC).roster())
                .as("%s", Specs.reading(SPEC).diagnostics())
                .isNotNull();
        assertThat(SpecFormatter.format(SPEC)).isEqualTo(SPEC);
        for (int seed = 0; seed < 150; seed++) {
            String text = respaced(new Random(seed));
            assertThat(SpecFormatter.format(text)).as(text).isEqualTo(SPEC);
        }
    }

    private static String respaced(Random random) {
        Supplier<String> some = () -> SPACES.get(random.nextInt(SPACES.size()));
        Supplier<String> any = () -> random.nextBoolean() ? "" : some.get();
        String text = Pattern.compile("(?m)\"[^\"\n]*\"|#.*\n| ?\\{\n|\n}|\n\n| +(?=[{}#])|(?<=[,:{]) |^ +| |~|\n")
                .matcher(MARKED)
                .replaceAll(match -> {
                    String found = match.group();
                    boolean isBetweenWords = found.equals(" ")
                            && ",:{".indexOf(MARKED.charAt(match.start() - 1)) < 0
                            && "{}".indexOf(MARKED.charAt(match.end())) < 0;
                    String blanks = "\n".repeat(1 + random.nextInt(3));
                    return switch (found) {
                        case " {\n" -> (random.nextBoolean() ? blanks : "") + any.get() + "{" + blanks;
                        case "\n}" -> blanks + any.get() + "}";
                        case "\n\n" -> "\n" + any.get() + blanks;
                        case "\n" -> any.get() + "\n" + any.get();
                        default ->
                            found.startsWith("\"") || found.startsWith("#")
                                    ? found
                                    : isBetweenWords ? some.get() : any.get();
                    };
                });
        return "\n".repeat(random.nextInt(3)) + text.replace('_', ' ') + "\n".repeat(random.nextInt(3));
    }

    /** The meaning is read from the resolved roster, which the formatter never sees. */
    @Test
    void keepsTheMeaningAndTheCommentsAndChangesNothingASecondTime() throws IOException {
        List<String> specs = new ArrayList<>(List.of(SPEC, SPEC, SPEC));
        for (Path example : examples()) {
            specs.add(Files.readString(example));
        }
        specs.addAll(ShiftLanguageTest.validWithoutTables());
        int changed = 0;
        for (int seed = 0; seed < 900; seed++) {
            Random random = new Random(seed * 7919L);
            String original = specs.get(random.nextInt(specs.size()));
            String text = seed % 3 == 0
                    ? MutationTest.mutate(original, INSERTS, random)
                    : nearSigns(original, seed % 3 == 1 ? INSERTS : SPACES, random);
            String formatted = SpecFormatter.format(text);
            Reading before = Specs.reading(text);
            if (!formatted.equals(text)) {
                Reading after = Specs.reading(formatted);
                assertThat(meaning(after)).as(text).isEqualTo(meaning(before));
                assertThat(comments(after)).as(text).isEqualTo(comments(before));
                assertThat(visible(formatted)).as(text).isEqualTo(visible(text));
                assertThat(SpecFormatter.format(formatted)).as(text).isEqualTo(formatted);
                changed += before.roster() == null ? 0 : 1;
            }
        }
        assertThat(changed).isGreaterThan(200);
    }

    /** With something put in beside a space or a sign, which leaves a valid spec more often than a change within a word. */
    private static String nearSigns(String spec, List<String> inserts, Random random) {
        StringBuilder text = new StringBuilder(spec);
        for (int edits = 1 + random.nextInt(3); edits > 0; ) {
            int at = random.nextInt(text.length());
            if (" ,:{}\n".indexOf(text.charAt(at)) >= 0) {
                text.insert(at + random.nextInt(2), inserts.get(random.nextInt(inserts.size())));
                edits--;
            }
        }
        return text.toString();
    }

    private static List<String> meaning(Reading reading) {
        List<String> lines = new ArrayList<>();
        reading.diagnostics().forEach(each -> lines.add(each.severity() + " " + each.code()));
        Collections.sort(lines);
        Roster roster = reading.partial();
        if (roster != null) {
            lines.add(List.of(
                            roster.title(),
                            roster.horizon(),
                            roster.edges(),
                            roster.staff().names(),
                            roster.workers())
                    .toString());
            RosterText.of(roster).forEach(line -> lines.add(line.replaceAll(" @\\d+$", "")));
        }
        return lines;
    }

    private static List<String> comments(Reading reading) {
        return reading.comments().stream()
                .map(comment -> comment.text().stripTrailing())
                .toList();
    }

    private static String visible(String text) {
        return text.replaceAll("[\\s\\h\u200B\uFEFF]", "");
    }

    private static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples/src/main/rosters"))) {
            return files.filter(file -> file.toString().endsWith(".roster"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '\'', textBlock = """
            roster   Ward  7 ..8                          > roster Ward  7 ..8
            workers Ada   Roy ,Ben                        > workers Ada   Roy, Ben
            leave   from ../my  leave ,2027.csv           > leave from ../my  leave ,2027.csv
            leave from C:\\a\\b.csv                       > leave from C:\\a\\b.csv
            leave from "a.csv"ignore  "x" ,zone  UTC+01:00 > leave from "a.csv" ignore "x", zone UTC+01:00
            requests from a.csv  column  No :1  as  min   > requests from a.csv column No :1 as min
            DAYS   7                                      > DAYS 7
            bounds{total on:1|}                           > bounds {|  total on: 1|}
            bounds{total on:1 #a|total off:2}#b           > bounds {|  total on: 1    #a|  total off: 2|}    #b
            bounds #a|#b||{ #c|}                          > bounds    #a|#b|{    #c|}
            bounds|{total on:1}                           > bounds { total on: 1 }
            '  workers 1,000'                             > workers 1,000
            'shifts {|A: 8h|B: 8h|"A, B": 8h|}|bounds {|only: A,B|}' > 'shifts {|  A: 8h|  B: 8h|  "A, B": 8h|}|bounds {|  only: A,B|}'
            """)
    void setsEachCase(String text, String expected) {
        assertThat(SpecFormatter.format(text.replace('|', '\n'))).isEqualTo(expected.replace('|', '\n') + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\n"})
    void keepsTheByteOrderMarkAndTheLineEnds(String end) {
        assertThat(SpecFormatter.format("\uFEFF" + end + "days  7" + end + "bounds{total on:1" + end + "}"))
                .isEqualTo("\uFEFF" + "days 7\nbounds {\n  total on: 1\n}\n".replace("\n", end));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "days  7\nbounds {",
                "days  7\n}",
                "days  7\nwrokers 3",
                "workers  \"Ada",
                "days:  7\nworkers: [Ada]",
                "workers  A,\n<<<<<<< ours,\n======= B,\n>>>>>>> theirs"
            })
    void leavesATextWithAnErrorAlone(String text) {
        assertThat(SpecFormatter.format(text)).isEqualTo(text);
    }
}
