package io.github.dodosp.internal.lsp;

import static io.github.dodosp.internal.lsp.Editor.get;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.lsp.names.Rename;
import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.RenameParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RenameTest extends EditorTestCase {

    private static final String TEAM = "days 2027-03-01..2027-03-03\nworkers Ana Ruiz, Ben\n";
    private static final String AWAY = TEAM + "leave from \"leave.csv\" ignore others\n";
    private static final String SHIFTS = TEAM + "shifts {\n  F: 06:00..14:00\n  T: 8h\n}\n";
    private static final String LOCK = "ward.lock.csv";

    private void rename(String file, String words, String name) {
        editor.apply(get(editor.service.rename(new RenameParams(editor.id(file), editor.at(file, words), name))));
    }

    private void assertRefused(String words, String name, String reason) {
        assertThatThrownBy(() -> rename(SPEC, words, name)).hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Ada, Ben      > Ada     > Zoë Ångström > Zoë Ångström
            𠮷田           > 𠮷田     > No. #1       > "No. #1"
            seniors:      > seniors > old hands    > old hands
            Early:        > Early   > AM           > AM
            Early:        > Early   > Early bird   > "Early bird"
            seniors:      > seniors > at cost 5    > "at cost 5"
            """)
    void everyUseInTheSpecIsRenamedWithQuotesWhereTheyAreNeeded(String at, String old, String name, String written) {
        editor.type(SPEC, WARD);
        rename(SPEC, at, name);
        assertThat(editor.text(SPEC)).isEqualTo(WARD.replace(old, written));
        editor.await(SPEC, "feasible");
        assertThat(editor.messages).isEmpty();
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> specs = Files.list(Path.of("../examples/src/main/rosters"));
                Stream<Path> yaml = Files.list(Path.of("../examples/yaml"))) {
            return Stream.concat(specs, yaml).filter(SpecFiles::isSpec).sorted().toList().stream();
        }
    }

    /** The check of the meaning must not take a name for a part of it, under any sort of rule. */
    @ParameterizedTest
    @MethodSource("examples")
    void theNamesOfEachExampleCanBeRenamed(Path example) throws IOException {
        Document spec = Document.inEditor(example.toAbsolutePath().toUri().toString(), Files.readString(example), 1);
        Snapshot snapshot = Snapshot.read(spec, Map.of(spec.path(), spec), List.of());
        assertThat(snapshot.reading().roster()).isNotNull();
        for (Symbol symbol : snapshot.symbols()) {
            if (symbol.declaration() != null && !symbol.uses().isEmpty()) {
                Rename rename =
                        Rename.at(snapshot, spec.range(symbol.declaration()).getStart());
                assertThat(rename.to("Zed").edits().applied().get(0).text().split("Zed", -1))
                        .as(symbol.name())
                        .hasSize(symbol.uses().size() + 2);
            }
        }
    }

    @Test
    void yamlIsRenamedToo() {
        String file = "ward.roster.yaml";
        String text = "days: 7\nworkers: [Ada, Ben]\ngroup leads:\n  - Ada\nworker Ada:\n  off: mon\n";
        editor.type(file, text);
        rename(file, "Ada", "Ada King");
        assertThat(editor.text(file)).isEqualTo(text.replace("Ada", "Ada King"));
    }

    @Test
    void aWorkersRowsFollowInTheCommittedAndTheEarlierSchedule() throws IOException {
        editor.save(
                LOCK, "worker;2027-03-01;2027-03-02;2027-03-03;note\r\nana ruiz;X;.;.;\r\nBen;.;X;X;asks Ana Ruiz\r\n");
        editor.save("feb.csv", "\uFEFFworker,2027-02-27,2027-02-28\n\"Ana Ruiz\",X,X\nBen,.,.\n");
        editor.type(SPEC, TEAM + "continues \"feb.csv\"\n");
        rename(SPEC, "Ana", "=Ana; Jr");
        assertThat(editor.text(LOCK)).contains("\r\n\"'=Ana; Jr\";X;.;.;\r\nBen;.;X;X;asks Ana Ruiz\r\n");
        assertThat(editor.text("feb.csv")).contains("\n\"'=Ana; Jr\",X,X\n");
        assertThat(editor.await(SPEC, "feasible")).hasSize(1);
        assertThat(editor.messages.get(0).getMessage()).contains("ward.lock.csv and feb.csv. Save them");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Name               > Ana Ruiz    > Ana de la Cruz > Ana de la Cruz
            Name               > "Ruiz, Ana" > Ana de la Cruz > "de la Cruz, Ana"
            Name               > RUIZ Ana    > Anna           > Anna
            Surname,First name > RUIZ,Ana    > Ana Maria Ruiz > RUIZ,Ana Maria
            First name,Surname > Ana,Ruiz    > Eva Kim        > Eva,Kim
            """)
    void rowsOfLeaveFollowEvenOutsideTheRoster(String heading, String cells, String name, String renamed)
            throws IOException {
        String table = heading + ",Date\nWHO,2027-03-02\nWHO,2027-08-02\n";
        editor.save("leave.csv", table.replace("WHO", cells));
        editor.type(SPEC, AWAY);
        rename(SPEC, "Ana", name);
        assertThat(editor.text("leave.csv")).isEqualTo(table.replace("WHO", renamed));
        assertThat(editor.await(SPEC, "feasible")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Date,Ana Ruiz,Ben|2027-03-01,Early,Late|2027-03-02,Late,.|2027-03-03,.,Late
            Date,Early,Late|2027-03-01,Ana Ruiz / Ben,|2027-03-02,Ben,Ana Ruiz (swap)|2027-03-03,Ben,Ana Ruiz
            Date,Shift,Name|2027-03-01,Late,Ana Ruiz|2027-03-02,Early,Ben|2027-03-03,Late,Ben & Ana Ruiz
            """)
    void namesFollowInEachLayoutOfASchedule(String rows) throws IOException {
        String lock = rows.replace('|', '\n');
        editor.save(LOCK, lock);
        editor.type(SPEC, TEAM + "shifts {\n  Early: 06:00..14:00\n  Late: 14:00..22:00\n}\n");
        rename(SPEC, "Ana", "Eva Kim");
        rename(SPEC, "Late", "Evening");
        assertThat(editor.text(LOCK))
                .isEqualTo(lock.replace("Ana Ruiz", "Eva Kim").replace("Late", "Evening"));
        assertThat(editor.await(SPEC, "feasible")).hasSize(1);
    }

    @Test
    void aShiftFollowsInTheScheduleButNotIntoItsWeekdays() throws IOException {
        String lock = ",M,T,W\nworker,2027-03-01,2027-03-02,2027-03-03\nAna Ruiz,F,T,.\nBen, T ,.,F\n";
        editor.save(LOCK, lock);
        editor.type(SPEC, SHIFTS);
        rename(SPEC, "T: 8h", "Tag");
        assertThat(editor.text(LOCK)).isEqualTo(lock.replace("F,T", "F,Tag").replace(" T ", " Tag "));
        editor.await(SPEC, "feasible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Day,F,T min,T max/1,1,0,1/2,1,0,1/3,1,0,1                           > Day,F,Tag min,Tag max/1,1,0,1/2,1,0,1/3,1,0,1
            Day,Shift,Staff/1,T,1/2,T,1/3,T,1/1,F,1/2,F,0/3,F,0                 > Day,Shift,Staff/1,Tag,1/2,Tag,1/3,Tag,1/1,F,1/2,F,0/3,F,0
            Shift,2027-03-01,2027-03-02,2027-03-03/F,1,1,1/T,1,0,1              > Shift,2027-03-01,2027-03-02,2027-03-03/F,1,1,1/Tag,1,0,1
            """)
    void aShiftFollowsInATableOfRequests(String table, String renamed) throws IOException {
        editor.save("cover.csv", table.replace('/', '\n'));
        editor.type(SPEC, SHIFTS + "requests from \"cover.csv\"\n");
        rename(SPEC, "T: 8h", "Tag");
        assertThat(editor.text("cover.csv")).isEqualTo(renamed.replace('/', '\n'));
        editor.await(SPEC, "feasible");
    }

    @Test
    void aColumnThatTheSpecPicksByItsHeadingKeepsIt() throws IOException {
        editor.save("cover.csv", "Day,F,T\n1,1,0\n2,1,0\n3,1,1\n");
        editor.type(SPEC, SHIFTS + "requests on T from \"cover.csv\" column \"T\"\n");
        rename(SPEC, "T: 8h", "Tag");
        assertThat(editor.text(SPEC)).endsWith("requests on Tag from \"cover.csv\" column \"T\"\n");
        assertThat(editor.text("cover.csv")).startsWith("Day,F,T\n");
    }

    @Test
    void anotherSpecThatReadsTheSameRowsFollows() throws IOException {
        String north = AWAY.replace("leave.csv", "../leave.csv");
        editor.save("leave.csv", "Name,Date\nAna Ruiz,2027-03-02\n");
        editor.save("north/ward.roster", north);
        editor.save("north/ward.lock.csv", "worker,1,2,3\nAna Ruiz,X,L,.\nBen,.,X,X\n");
        editor.save("unrelated.roster", TEAM);
        editor.type(SPEC, AWAY);
        rename(SPEC, "Ana", "Eva Kim");
        assertThat(editor.text("north/ward.roster")).isEqualTo(north.replace("Ana Ruiz", "Eva Kim"));
        assertThat(editor.text("north/ward.lock.csv")).contains("\nEva Kim,X,L,.\n");
        assertThat(editor.text("unrelated.roster")).isEqualTo(TEAM);
    }

    @Test
    void everyPeriodFollowsSoThatFairSharesCarryOver() throws IOException {
        for (int month = 1; month <= 4; month++) {
            String first = "2027-03-0" + (2 * month - 1);
            String last = "2027-03-0" + 2 * month;
            editor.save(
                    "p" + month + ".roster",
                    "days " + first + ".." + last + "\nworkers Ana, Ben\ndates feasts: " + first
                            + "\nrequests { feasts: 1 }\n"
                            + (month == 1 ? "" : "continues \"p" + (month - 1) + ".lock.csv\"\n"));
            editor.save("p" + month + ".lock.csv", "worker," + first + "," + last + "\nAna,X,.\nBen,.,X\n");
        }
        editor.type("p3.roster", editor.text("p3.roster"));
        editor.await("p3.roster", "feasible");
        editor.type("p4.roster", "# Not saved, and not read by the period before.\n" + editor.text("p4.roster"));
        rename("p3.roster", "Ana", "Eva");
        rename("p3.roster", "feasts", "bank holidays");
        for (int month = 1; month <= 4; month++) {
            assertThat(editor.text("p" + month + ".roster") + editor.text("p" + month + ".lock.csv"))
                    .contains("workers Eva, Ben", "\nEva,X,.", "dates bank holidays:", "{ bank holidays: 1 }");
            assertThat(editor.await("p" + month + ".roster", "feasible")).hasSize(1);
        }
    }

    @Test
    void aNameInACalendarOrAWorkbookIsLeftToTheUser() throws IOException {
        editor.save("away.ics", """
                BEGIN:VCALENDAR
                BEGIN:VEVENT
                UID:1
                DTSTART;VALUE=DATE:20270802
                SUMMARY:Vacation: Ruiz\\, A
                 na
                END:VEVENT
                END:VCALENDAR
                """);
        editor.type(SPEC, AWAY.replace("leave.csv", "away.ics"));
        assertRefused("Ana", "Eva Kim", "away.ics has the name on line 5");
        rename(SPEC, "Ben", "Benjamin");

        saveWorkbook("leave.xlsx", "Name,Date", "Ana Ruiz,2027-08-02");
        editor.type(SPEC, AWAY.replace("leave.csv", "leave.xlsx"));
        assertRefused("Ana", "Eva Kim", "leave.xlsx[Leave] has the name too, in row 2");
    }

    @Test
    void noRowIsLostOrTakenFromSomeoneElse() throws IOException {
        editor.save(
                "leave.csv", "First name,Surname,Date\nAna,Ruiz,2027-08-02\nZed,Park,2027-03-02\nBen,,2027-03-03\n");
        editor.type(SPEC, AWAY);
        assertRefused("Ana", "Zed Park", "leave.csv would then mean something else");
        assertRefused("Ana", "Anita", "leave.csv has the name on line 2");

        Files.write(folder.resolve("leave.csv"), "Name,Date\nBen,2027-03-02\nZoë,2027-03-02\n".getBytes(ISO_8859_1));
        assertRefused("Ben", "Benjamin", "leave.csv is not UTF-8");

        editor.save(LOCK, "worker,2027-03-01,2027-03-02,2027-03-03\nAna Ruiz,F,L,.\nBen,T,.,F\n");
        editor.type(SPEC, SHIFTS);
        assertRefused("T: 8h", "L", "ward.lock.csv would then mean something else");
    }

    @Test
    void whatCannotBeRenamedSaysWhy() {
        editor.type(SPEC, WARD);
        assertRefused("Ada", "ben", "`ben` is in use already");
        assertRefused("Ada", " ", "cannot be empty");
        assertRefused("Early", "total", "that would give an error");
        assertRefused("edges", "x", "Only the name of");
        editor.type(SPEC, WARD + "apart Ada, Ben\n");
        assertRefused("Ada", "Ida", "mend that first. ward.roster:28");
        editor.type(SPEC, "days 7\nworkers 2\nworker W1 { off: mon }\n");
        assertRefused("W1", "Ada", "only counted");
    }
}
