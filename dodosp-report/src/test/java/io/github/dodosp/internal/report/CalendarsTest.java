package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.file.OutputFile;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VEvent;
import org.junit.jupiter.api.Test;

class CalendarsTest {
    private static Calendar parse(byte[] file) throws Exception {
        return new CalendarBuilder().build(new ByteArrayInputStream(file));
    }

    private static List<VEvent> events(byte[] file) throws Exception {
        return parse(file).getComponents("VEVENT");
    }

    /** The worker and day of each UID. */
    private static Map<String, String> uids(Result result) throws Exception {
        Map<String, String> uids = new HashMap<>();
        List<byte[]> files = Samples.files(Format.ICS, result);
        for (int worker = 0; worker < files.size(); worker++) {
            for (VEvent event : events(files.get(worker))) {
                assertThat(uids.put(
                                event.getUid().orElseThrow().getValue(),
                                worker + " " + event.getDateTimeStart().getValue()))
                        .isNull();
            }
        }
        return uids;
    }

    @Test
    void anotherParserReadsTheScheduleBack() throws Exception {
        List<byte[]> files = Samples.files(Format.ICS, Samples.result());
        assertThat(files).hasSameSizeAs(Samples.NAMES);
        for (int worker = 0; worker < files.size(); worker++) {
            Calendar calendar = parse(files.get(worker));
            assertThat(calendar.validate().getEntries()).isEmpty();
            assertThat(calendar.getComponents()).isNotEmpty();
            List<LocalDate> dates = new ArrayList<>();
            for (VEvent event : events(files.get(worker))) {
                LocalDate date = event.<LocalDate>getDateTimeStart().getDate();
                assertThat(event.<LocalDate>getDateTimeEnd().getDate()).isEqualTo(date.plusDays(1));
                assertThat(event.getSummary().getValue())
                        .isEqualTo(Samples.roster().title() + ": " + Samples.NAMES.get(worker) + " on duty");
                dates.add(date);
            }
            assertThat(dates)
                    .isEqualTo(Samples.schedule(1).daysOn(worker).stream()
                            .mapToObj(Samples.START::plusDays)
                            .toList());
        }
    }

    @Test
    void linesEndInCrLfAndFoldBetweenCharacters() throws Exception {
        for (byte[] file : Samples.files(Format.ICS, Samples.result())) {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(file))
                    .toString();
            assertThat(text).endsWith("END:VCALENDAR\r\n");
            assertThat(text.split("\r\n", -1)).allSatisfy(line -> {
                assertThat(line).doesNotContain("\r", "\n");
                assertThat(line.getBytes(StandardCharsets.UTF_8)).hasSizeLessThanOrEqualTo(75);
            });
        }
    }

    @Test
    void aDayKeepsItsUidWhenOthersChange() throws Exception {
        Map<String, String> before = uids(Samples.result());
        Map<String, String> after = uids(Samples.result(Samples.roster(), Samples.schedule(2)));
        assertThat(after).isNotEqualTo(before);
        after.forEach((uid, cell) -> assertThat(before.get(uid)).isEqualTo(before.containsValue(cell) ? cell : null));
    }

    @Test
    void otherRostersAndPeriodsShareNoUid() throws Exception {
        Roster roster = Samples.roster();
        Roster retitled = new Roster(
                "Other", roster.horizon(), Shifts.NONE, roster.staff(), roster.edges(), null, roster.rows(), List.of());
        Roster later = roster.withHorizon(new Horizon(Samples.DAYS, Samples.START.plusDays(Samples.DAYS)));
        Set<String> own = uids(Samples.result()).keySet();
        for (Result other : List.of(
                new Result("in/sub/w.roster", List.of(), Samples.result().answer()),
                Samples.result(retitled, Samples.schedule(1)),
                Samples.result(later, Samples.schedule(1)))) {
            assertThat(uids(other).keySet()).doesNotContainAnyElementsOf(own);
        }
    }

    @Test
    void fileNamesAreSafeDistinctAndFixed() {
        assertThat(Format.ICS.documents(Samples.result(), new Format.Options("in/", false, Samples.NAMES::get)))
                .extracting(OutputFile::suffix)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("/[a-z0-9][a-z0-9-]{0,63}\\.ics"))
                .doesNotContain("/con.ics", "/nul.ics")
                .contains("/zoe.ics", "/zoe-c6a1269858.ics", "/con-a3dbc4b644.ics", "/007.ics");
    }

    @Test
    void refusalsNameTheirCause() {
        assertThat(Format.ICS.refusal(Samples.crowd(10_000, new Horizon(1, Samples.START))))
                .isNull();
        assertThat(Format.ICS.refusal(Samples.crowd(1_000_000, new Horizon(1, Samples.START))))
                .contains("10,000 files");
        assertThat(Format.ICS.refusal(Samples.crowd(1, new Horizon(1, null)))).contains("need dates");
        assertThat(Format.ICS.refusal(Samples.crowd(1, new Horizon(1, LocalDate.of(9999, 12, 31)))))
                .contains("9999");
        assertThat(Format.ICS.refusal(Samples.result(Rosters.named("Ada", "ADA"), Rosters.schedule())))
                .contains("would both get ada.ics");
    }
}
