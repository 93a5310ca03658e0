package io.github.dodosp.internal.report;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.ics.Calendars;
import io.github.dodosp.internal.report.ics.EventRevisions;
import io.github.dodosp.internal.report.ics.WrittenCalendar;
import io.github.dodosp.internal.report.markdown.WrittenMarkdown;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.text.Grid;
import io.github.dodosp.internal.report.text.TerminalStyle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads the outputs of a roster with shifts back, with readers that are not ours. */
class ShiftOutputsTest {
    private static final ZoneId LONDON = ZoneId.of("Europe/London");
    private static final List<Shift> SHIFTS = List.of(
            new Shift("Early", 7 * 60, 15 * 60, 8 * 60),
            new Shift("Night", 21 * 60 + 30, 31 * 60 + 30, 9 * 60 + 30),
            Shift.ofLength("=Office, a", 450),
            new Shift("Bake", 90, 120, 30));

    /** Ada has leave on the third day, which counts 7h. */
    private static Roster roster(String start, @Nullable ZoneId zone) {
        Roster plain = Rosters.named("Ada", "Ben");
        Shifts shifts = new Shifts(SHIFTS, new Shifts.LeaveHours(7 * 60, Rosters.days("1111"), Set.of()), zone);
        return new Roster(
                "Ward",
                new Horizon(4, LocalDate.parse(start)),
                shifts,
                plain.staff(),
                Edges.OPEN,
                null,
                plain.rows(),
                List.of());
    }

    /** A digit for each of Ada's days. Ben has Early throughout. */
    private static Schedule schedule(String values) {
        return Schedule.Lines.ofLines(List.of(Line.of(4, day -> values.charAt(day) - '0'), Line.of(4, day -> 1)));
    }

    private static String calendar(Roster roster, String values, EventRevisions revisions) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Calendars.write("w.roster", roster, schedule(values), 0, "Ada", revisions, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<VEvent> events(String text) throws Exception {
        Calendar calendar =
                new CalendarBuilder().build(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        assertThat(calendar.validate().getEntries()).isEmpty();
        return calendar.getComponents("VEVENT");
    }

    private static List<String> codes(List<String> names) {
        return key(names).entries().stream().map(ShiftKey.Entry::code).toList();
    }

    private static ShiftKey key(List<String> names) {
        return new ShiftKey(new Shifts(
                names.stream().map(name -> Shift.ofLength(name, 60)).toList(), Shifts.LeaveHours.NONE, null));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-09, 2000, 2027-01-09T21:30:00Z, 2027-01-10T07:30:00Z",
        "2027-03-27, 2000, 2027-03-27T21:30:00Z, 2027-03-28T06:30:00Z",
        "2027-07-10, 1000, 2027-07-10T06:00:00Z, 2027-07-10T14:00:00Z",
        "2027-10-30, 2000, 2027-10-30T20:30:00Z, 2027-10-31T07:30:00Z",
        "2027-03-28, 4000, 2027-03-28T01:30:00Z, 2027-03-28T02:00:00Z",
        "2027-10-31, 4000, 2027-10-31T00:30:00Z, 2027-10-31T02:00:00Z"
    })
    void eventsFollowTheZoneAcrossMidnightAndClockChanges(String date, String values, Instant start, Instant end)
            throws Exception {
        VEvent event = events(calendar(roster(date, LONDON), values, EventRevisions.FIRST))
                .get(0);
        assertThat(Instant.from(event.<Temporal>getDateTimeStart().getDate())).isEqualTo(start);
        assertThat(Instant.from(event.<Temporal>getDateTimeEnd().getDate())).isEqualTo(end);
    }

    @Test
    void theKeyDoesNotRepeatANameThatIsItsOwnCode() {
        Shifts shifts = new Shifts(
                List.of(Shift.ofLength("E", 480), Shift.ofLength("Late", 480)), Shifts.LeaveHours.NONE, null);
        assertThat(new ShiftKey(shifts).entries()).map(ShiftKey.Entry::meaning).containsExactly("8h", "Late (8h)");
    }

    @Test
    void withoutAZoneTimesFloatAndALengthIsAllDay() throws Exception {
        assertThat(events(calendar(roster("2027-03-27", null), "2300", EventRevisions.FIRST)))
                .extracting(
                        event -> event.getSummary().getValue(),
                        event -> event.<Temporal>getDateTimeStart().getDate(),
                        event -> event.<Temporal>getDateTimeEnd().getDate())
                .containsExactly(
                        tuple(
                                "Night (Ward: Ada)",
                                LocalDateTime.parse("2027-03-27T21:30"),
                                LocalDateTime.parse("2027-03-28T07:30")),
                        tuple("=Office, a (Ward: Ada)", LocalDate.parse("2027-03-28"), LocalDate.parse("2027-03-29")));
    }

    @Test
    void aChangedEventKeepsItsUidAndOutranksTheOld() throws Exception {
        Roster roster = roster("2027-03-27", LONDON);
        String first = calendar(roster, "1301", EventRevisions.FIRST);
        String second = calendar(roster, "1302", new EventRevisions(first, 0));
        List<VEvent> before = events(first);
        List<VEvent> after = events(second);
        assertThat(after.subList(0, 2)).isEqualTo(before.subList(0, 2));
        assertThat(after.get(2).getUid()).isEqualTo(before.get(2).getUid());
        assertThat(after.get(2).getSequence().getSequenceNo()).isEqualTo(1);
        assertThat(after.get(2).getDateTimeStamp().getDate())
                .isAfter(before.get(2).getDateTimeStamp().getDate());
        assertThat(calendar(roster, "1302", new EventRevisions(second, 5))).isEqualTo(second);
        assertThat(requireNonNull(WrittenCalendar.parse(second.replace("\r", "")))
                        .worker("w.roster", "ada.ics"))
                .isEqualTo("Ada");
        assertThat(WrittenCalendar.parse(second.replace("\r", "").replace("END:VEVENT", "LOCATION:Ward\nEND:VEVENT")))
                .isNull();
    }

    @Test
    void theWorkbookHasCodesColoursHoursCoverAndAKey() throws IOException {
        byte[] file = Samples.files(Format.XLSX, Samples.result(roster("2027-03-27", null), schedule("2301")))
                .get(0);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            List<String> rows = new ArrayList<>();
            sheet.forEach(row -> {
                StringJoiner cells = new StringJoiner("|");
                row.forEach(cell -> {
                    assertThat(cell.getCellType()).isNotEqualTo(CellType.FORMULA);
                    cells.add(cell.toString().replace(".0", ""));
                });
                rows.add(cells.toString());
            });
            assertThat(rows.get(2)).endsWith("on|off|leave|weekends|E|N|O|B|hours");
            assertThat(rows)
                    .contains(
                            "Ada|N|O|lv|E|3|0|1|1|1|1|1|0|32",
                            "on Early|1|1|1|2",
                            "on Night|1|0|0|0",
                            "N|Night (21:30–07:30, counts 9h30)",
                            "O|=Office, a (7h30)");
            XSSFRow ada = sheet.getRow(3);
            assertThat(IntStream.rangeClosed(1, 4)
                            .mapToObj(day -> ada.getCell(day)
                                    .getCellStyle()
                                    .getFillForegroundXSSFColor()
                                    .getARGBHex()))
                    .doesNotHaveDuplicates();
            assertThat(sheet.getCTWorksheet().getDimension().getRef()).isEqualTo("A1:N" + (sheet.getLastRowNum() + 1));
        }
    }

    @Test
    void markdownAndTheTerminalHaveTheKeyAndTheHours() throws IOException {
        Roster roster = roster("2027-03-27", null);
        String markdown = new String(
                Samples.files(Format.MD, Samples.result(roster, schedule("2300")))
                        .get(0),
                StandardCharsets.UTF_8);
        assertThat(markdown)
                .contains(
                        "| Ada | N | O | lv | . |",
                        "| E | Early | 07:00–15:00 |",
                        "| **on Night** | 1 | 0 | 0 | 0 |",
                        "| 24h |");
        assertThat(WrittenMarkdown.hasOurForm(markdown)).isTrue();
        StringBuilder plain = new StringBuilder();
        Grid.draw(roster, schedule("2300"), TerminalStyle.PLAIN, plain);
        assertThat(plain.toString().replaceAll(" +", " "))
                .contains("Ada N O lv . 2 1 1 1 0 1 1 0 24h", "E Early (07:00–15:00)", ". off, lv leave");
        StringBuilder coloured = new StringBuilder();
        Grid.draw(roster, schedule("2300"), new TerminalStyle(100, true), coloured);
        assertThat(coloured.toString()).contains("48;5;");
        assertThat(coloured.toString().replaceAll("\u001B\\[[0-9;]*m", "")).isEqualTo(plain.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Early,Late,Night; E,L,N", "D,a1; D,a1", "Early ward,EarlyHeadNurse; EW,EHN", "Late,Long; La,Lo",
                "Late,L; La,L", "lv,+,%; L,S1,S2", "Day 1,Day 2; D1,D2", "Über,早番; Ü,早番"
            })
    void codesAreTheShortestThatFitOneShift(String names, String codes) {
        assertThat(codes(List.of(names.split(",", -1)))).containsExactly(codes.split(",", -1));
    }

    @Test
    void theMostShiftsHaveCodesAndLightColoursOfTheirOwn() {
        List<String> names = IntStream.range(0, Shifts.MOST)
                .mapToObj(shift -> "Ward shift no " + shift)
                .toList();
        assertThat(codes(names)).doesNotHaveDuplicates().allMatch(code -> code.matches("\\w{1,3}"));
        assertThat(key(names).entries())
                .extracting(ShiftKey.Entry::rgb)
                .doesNotHaveDuplicates()
                .allMatch(rgb -> (rgb >> 8 & 0xFF) >= 0x80);
    }
}
