package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LibreOffice wrote the files in {@code resources/workbooks} from those beside them: {@code soffice --convert-to xlsx *.fods}. */
class WorkbooksTest {

    private static final Path BOOKS = Path.of("src", "test", "resources", "workbooks");
    private static final String HEAD = "days 2027-03-01..2027-03-14\nworkers Ana Ruiz, Bo Lind, Cy Okoro\n";

    @TempDir
    Path folder;

    private static Reading read(Path in, String statements) {
        return SpecReader.parse(HEAD + statements, in.resolve("w.roster"), "w.roster");
    }

    private static Roster roster(String statements) {
        Reading reading = read(BOOKS, statements);
        assertThat(Specs.messages(reading)).isEmpty();
        return reading.roster();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"ward.xlsx\" sheet \"Leave\"        | Ana Ruiz 2-4 11; Bo Lind 8-9",
                "\"ward.xlsx\" sheet year planner     | Ana Ruiz 2-4; Bo Lind 7",
                "\"ward.xlsx\" where Status is Rejected, sheet Leave | Cy Okoro 1-12",
                "from-1904.xlsx                       | Bo Lind 8-9",
                "\"from-1904.xlsx\" sheet \"Old\"     | Ana Ruiz 1-2"
            })
    void readsRealDatesMergedCellsAndFormulas(String table, String leave) {
        assertThat(Specs.leave(roster("leave from " + table))).isEqualTo(leave);
    }

    @Test
    void readsRequestsAndNamedDaysInBothSyntaxes() {
        String yaml = """
                days: 2027-03-01..2027-03-07
                workers: 3
                requests from: '"ward.xlsx" sheet "Cover"'
                dates holidays from: '"ward.xlsx" sheet Holidays'
                requests:
                  holidays: 0..1
                """;
        String text = yaml.replaceAll("(?m)^(.*?): '?(.*?)'?$", "$1 $2")
                .replaceAll("(?s)requests:.*", "requests { holidays: 0..1 }");

        for (Reading reading : List.of(
                SpecReader.parse(yaml, BOOKS.resolve("w.roster.yaml"), "w"),
                SpecReader.parse(text, BOOKS.resolve("w.roster"), "w"))) {
            assertThat(Specs.messages(reading)).isEmpty();
            assertThat(Specs.requests(reading.roster())).isEqualTo("1 2 3 1..2 0..1 1 0");
            assertThat(reading.roster().requests().at(1).source())
                    .isEqualTo(new SourceRef("ward.xlsx[Cover]", 3, 1, "2027-03-02,2"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "leave from \"ward.xlsx\"                   | choose one, as in `\"ward.xlsx\" sheet \"Leave\"`",
                "leave from \"ward.xlsx\" sheet \"Leaves\"  | there is no sheet `Leaves`; there are `Leave`, `Year planner`",
                "leave from \"ward.xlsx\" sheets \"Leave\"   | did you mean `sheet`?",
                "leave from ward.xlsx sheet Leave           | put quotes round the path",
                "leave from \"ward.xlsx\" sheet \"Faulty\"  | sheet `Faulty`, cell A2: there is no worker `Ana Ruis`",
                "requests from \"ward.xlsx\" sheet Broken column Required | #DIV/0!",
                "leave from \"ward.fods\"                   | only .xlsx and CSV are read",
                "leave from \"../tables.cases\" sheet A     | only an .xlsx workbook has sheets"
            })
    void namesTheCauseOfAFault(String statement, String message) {
        assertThat(Specs.messages(read(BOOKS, statement)))
                .singleElement()
                .asString()
                .contains(": error: ", message);
    }

    @Test
    void aRepairIsProvedOnTheRowsOfTheSheet() {
        Reading reading = read(BOOKS, "leave from \"ward.xlsx\" sheet leave");
        FixedDayRule rule = reading.roster().staff().cohortOf(0).rules().fixedByDay(14)[2];

        List<Edit> edits = SpecEditor.edits(reading, List.of(new Change.FreeDay(0, 2, rule)));

        assertThat(edits).extracting(Edit::file, Edit::line).containsExactly(Tuple.tuple("ward.xlsx[Leave]", 4));
        assertThat(Specs.leave(SpecEditor.reread(reading, edits).roster())).isEqualTo("Ana Ruiz 2 4 11; Bo Lind 8-9");
    }

    /** A copy of LibreOffice's file with another text for the sheet of leave, and with so many megabytes of nothing. */
    private byte[] changed(UnaryOperator<String> sheet, int megabytes) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile original = new ZipFile(BOOKS.resolve("ward.xlsx").toFile());
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            copy.setLevel(1);
            for (ZipEntry entry : Collections.list(original.entries())) {
                String text = new String(original.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                copy.putNextEntry(new ZipEntry(entry.getName()));
                copy.write((entry.getName().endsWith("sheet1.xml") ? sheet.apply(text) : text)
                        .getBytes(StandardCharsets.UTF_8));
            }
            copy.putNextEntry(new ZipEntry("xl/media/nothing"));
            byte[] nothing = new byte[1 << 20];
            for (int each = 0; each < megabytes; each++) {
                copy.write(nothing);
            }
        }
        return bytes.toByteArray();
    }

    private List<String> messages(byte[] workbook) throws IOException {
        Files.write(folder.resolve("w.xlsx"), workbook);
        return Specs.messages(read(folder, "leave from \"w.xlsx\" sheet Leave"));
    }

    @Test
    void aFormulaWithoutItsValueIsAnError() throws IOException {
        for (String value : List.of("", "<v></v>", "<v/>")) {
            assertThat(messages(changed(sheet -> sheet.replaceFirst("</f><v>\\d+</v>", "</f>" + value), 0)))
                    .singleElement()
                    .asString()
                    .contains("cell C4: the file has this formula, but not its value");
        }
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefusedWhateverSizeItStates() throws IOException {
        byte[] large = changed(sheet -> sheet, Limits.UNPACKED_MEGABYTES);
        assertThat(messages(large)).singleElement().asString().contains("limit of 100 MB");

        int lastEntry = new String(large, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002");
        ByteBuffer.wrap(large).order(ByteOrder.LITTLE_ENDIAN).putInt(lastEntry + 24, 10);
        assertThat(messages(large)).singleElement().asString().contains("limit of 100 MB");
    }

    @Test
    void aDamagedFileIsAnErrorOrReadsAsBefore() throws IOException {
        byte[] whole = Files.readAllBytes(BOOKS.resolve("ward.xlsx"));
        assertThat(messages(Arrays.copyOf(whole, whole.length / 2)))
                .singleElement()
                .asString()
                .contains("damaged");
        assertThat(messages("Name,From,To\n".getBytes(StandardCharsets.UTF_8)))
                .singleElement()
                .asString()
                .contains("not a workbook");
        Random random = new Random(1);
        for (int turn = 0; turn < 60; turn++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(8));
            Files.write(folder.resolve("w.xlsx"), damaged);
            Roster roster = read(folder, "leave from \"w.xlsx\" sheet Leave").roster();
            assertThat(roster == null ? "refused" : Specs.leave(roster))
                    .isIn("refused", "Ana Ruiz 2-4 11; Bo Lind 8-9");
        }
    }
}
