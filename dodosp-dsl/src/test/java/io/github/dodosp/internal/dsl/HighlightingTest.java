package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.outline.Symbols;
import io.github.dodosp.internal.dsl.parse.SpecParser;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The grammar for editors gives each token the colour of what the parser takes it for. */
class HighlightingTest {
    private static final Path GRAMMAR = Path.of("../editors/vscode/roster.tmLanguage.json");

    private static final String EVERY_WORD = """
            Roster "Ward #7: \\"nights\\"" # a title
            days 28 from 2027-03-01
            workers Sun, "Roy, Chloé", Day Off 2,   # names can be keywords

              # and a list goes on
              workers, 山田 花子, “Zoë”
            workers 12
            workers 12, Jo
            workers minimal
            edges closed
            edges open
            edges cyclic
            EDGES Rotating
            week starts Sunday
            group on call: Sun, 7
            continues "march.lock.csv"
            leave from annual leave.csv # no quotes
            requests from "a.csv" column Required as min
            requests from columns.csv as max
            leave from where or not.csv
            leave from "hr.csv" column "Who" as worker where "Status" is not Pending or "On hold" and "Ward" is 7,
              ignore "Approver" ignore others dates day first zone "Europe/Berlin"
            requests for on call { daily: 1.. }
            requests {
              weekdays, weekends,
                fri..mon, tue, Wednesday, thu, sat: ..3
              day 3..7, 2027-03-01..2027-03-02: 2
            }
            bounds for on call {
              consecutive on: 2..5
              total off: 8
              on per week: ..4
              weekends on: 1
              split weekends: 0
            }
            worker Day Off 2 { leave: day 3 }
            worker "Roy, Chloé" {
              before: on 2
              prefer off: mon
            }
            zone Europe/London
            weekend fri..sat
            dates holidays: first mon, Last Friday, 2027-03-15.., ..day 2
            dates school days from "a.xlsx" sheet "Terms"
            leave from "jo.ics" for "Jo"
            shifts {
              Early: 07:00..15:00 # a comment
              "Long night": 21:30..07:30 counts 9h30
              Sleep-in: 8h
            }
            shift group nights: "Long night", Sleep-in
            leave counts 7h30 during weekdays
            apart: Sun, Jo
            prefer apart: Sun, Jo cost 2
            continues "march.lock.csv" with weeks
            requests on Early for on call { prefer daily: 3 cost 20 under, 1 over }
            requests on "Long night" from "a.csv" as min
            requests on Early for on call from "a.csv"
            worker Jo {
              employed: day 3..
              off: holidays
              rest: 11h..
              hours in any 7 days: ..60h
              average hours per week: 30h..37h30
              total Early during sat: 1
              longest off per month: 2..
              weekends on in any 3 weeks: ..2
              off after nights: 2..
              never: nights then not off or Early
              starts Sleep-in: wed
              only: Early, "Long night"
              with: leads
              prefer not Early: wed cost 2
              before: off 2, Early 3
            }
            """;

    static Stream<String> specs() throws IOException {
        Stream.Builder<String> specs = Stream.<String>builder().add(EVERY_WORD);
        try (Stream<Path> examples = Files.list(Path.of("../examples/src/main/rosters"))) {
            for (Path example : examples.sorted().toList()) {
                specs.add(Files.readString(example));
            }
        }
        return specs.build();
    }

    private static List<? extends Token> tokens(String spec) {
        return new RosterLexer(CharStreams.fromString(spec)).getAllTokens();
    }

    @BeforeAll
    static void theCommittedGrammarIsTheGeneratedOne() throws IOException {
        Generated.assertCurrent(GRAMMAR, TextMateGenerator.text());
    }

    @Test
    void theSampleHasEveryWordOfTheMeasures() {
        assertThat(tokens(EVERY_WORD).stream().map(token -> token.getText().toLowerCase(Locale.ROOT)))
                .containsAll(TextMateGenerator.words());
    }

    @Test
    void theSampleHasEveryWordOfTheLanguage() {
        assertThat(tokens(EVERY_WORD).stream().map(token -> RosterLexer.VOCABULARY.getLiteralName(token.getType())))
                .containsAll(IntStream.rangeClosed(1, RosterLexer.VOCABULARY.getMaxTokenType())
                        .mapToObj(RosterLexer.VOCABULARY::getLiteralName)
                        .toList());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("specs")
    void coloursAgreeWithTheParser(String spec) throws IOException {
        SourceText source = new SourceText(spec);
        Problems problems = new Problems("spec", source);
        List<Span> names = SpecParser.parse(source, problems).stream()
                .flatMap(HighlightingTest::names)
                .filter(Objects::nonNull)
                .map(Name::span)
                .collect(Collectors.toCollection(ArrayList::new));
        for (Symbol symbol : Symbols.of(SpecParser.parse(source, problems))) {
            names.addAll(symbol.uses());
            Optional.ofNullable(symbol.declaration()).ifPresent(names::add);
        }
        assertThat(problems.sorted()).isEmpty();
        List<String[]> scopes = new TextMate(GRAMMAR).scopes(spec);
        for (Token token : tokens(spec)) {
            String[] line = scopes.get(token.getLine() - 1);
            int start = token.getCharPositionInLine();
            if (token.getType() == RosterLexer.NEWLINE) {

                String rest = source.line(token.getLine()).replaceAll("\"(\\\\.|[^\"])*\"", "");
                assertThat(start > 0 && String.valueOf(line[start - 1]).startsWith("comment"))
                        .as("a comment in line %d", token.getLine())
                        .isEqualTo(rest.contains("#"));
            } else if (token.getType() != RosterLexer.COMMENT) {
                assertThat(Arrays.copyOfRange(
                                line, start, start + token.getText().length()))
                        .as("`%s` in line %d", token.getText(), token.getLine())
                        .allMatch(scope -> scope != null && scope.matches("(" + kinds(token, names) + ")\\..*"));
            }
        }
    }

    private static Stream<Name> names(Statement statement) {
        if (statement instanceof Statement.Workers workers) {
            return workers.names().stream();
        } else if (statement instanceof Statement.Members members) {
            return Stream.concat(Stream.of(members.group()), members.names().stream());
        } else if (statement instanceof Statement.RequestsFrom table) {
            return Stream.concat(Stream.of(table.file()), names(table.options()));
        } else if (statement instanceof Statement.LeaveFrom table) {
            return Stream.concat(Stream.of(table.file()), names(table.options()));
        }
        return statement instanceof Statement.Block block ? Stream.of(block.name()) : Stream.empty();
    }

    private static Stream<Name> names(TableOptions options) {
        return Stream.concat(
                options.headings().stream(), options.filters().stream().flatMap(filter -> filter.values().stream()));
    }

    private static String kinds(Token token, List<Span> names) {
        int column = token.getCharPositionInLine() + 1;
        if (names.stream()
                .anyMatch(name ->
                        name.line() == token.getLine() && name.column() <= column && column < name.endColumn())) {
            return "entity.name|string";
        }
        return switch (token.getType()) {
            case RosterLexer.QUOTED -> "string.quoted";
            case RosterLexer.NUMBER, RosterLexer.DATE -> "constant.numeric";
            case RosterLexer.DOTS,
                    RosterLexer.COMMA,
                    RosterLexer.COLON,
                    RosterLexer.OPEN_BRACE,
                    RosterLexer.CLOSE_BRACE -> "punctuation";
            default -> Character.isDigit(token.getText().charAt(0)) ? "constant.numeric" : "keyword|constant.language";
        };
    }
}
