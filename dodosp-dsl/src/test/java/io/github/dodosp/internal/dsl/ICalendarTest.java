package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.TableSummary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.fortuna.ical4j.model.Recur;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case of {@code calendars.cases} is an iCalendar file as some program writes it, and what it must be read as. */
class ICalendarTest {

    private static final String HEAD =
            "days 2027-03-01..2027-03-31\nworkers Ana Ruiz, Bo Lind, Cy\nshifts {\nEarly: 8h\nLate: 8h\n}\n";
    private static final Pattern ADVICE = Pattern.compile("write `(.+?)` after the quoted path");

    @TempDir
    Path folder;

    static List<Named<List<String>>> cases() throws IOException {
        String all = Files.readString(Path.of("src", "test", "resources", "calendars.cases"))
                .replace("\r", "");
        return Arrays.stream(all.split("(?m)^== ", -1))
                .skip(1)
                .map(text -> text.lines().toList())
                .map(lines -> Named.of(lines.get(0), lines))
                .toList();
    }

    private static String calendar(String lines) {
        String body = lines.replaceAll("(?<=^|[\\]|])\\[", "BEGIN:VEVENT|").replaceAll("](?=B|$)", "|END:VEVENT|");
        return ("BEGIN:VCALENDAR|VERSION:2.0|" + body + "END:VCALENDAR|").replace("|", "\r\n");
    }

    private Reading read(String statements, byte[] calendar) throws IOException {
        Files.write(folder.resolve("c.ics"), calendar);
        return SpecReader.parse(
                HEAD + statements.replace("PATH", "\"c.ics\"").replace('|', '\n'),
                folder.resolve("w.roster"),
                "w.roster");
    }

    private Reading read(String statements, String lines) throws IOException {
        return read(statements, calendar(lines).getBytes(StandardCharsets.UTF_8));
    }

    /** Each row's stretches of equal requests, as in "on 1-2:3". */
    private static String requests(Roster roster) {
        StringJoiner rows = new StringJoiner("; ");
        for (Requests row : roster.rows()) {
            StringJoiner stretches = new StringJoiner(" ", row.kind().name() + " ", "");
            for (int first = 0, end = 1; first < roster.days(); end++) {
                if (end == roster.days() || !row.range(end).equals(row.range(first))) {
                    if (row.at(first) != null) {
                        stretches.add(Specs.days(DaySet.stretch(first, end)) + ":" + Specs.show(row.range(first)));
                    }
                    first = end;
                }
            }
            if (row.hasBound(bound -> true)) {
                rows.add(stretches.toString());
            }
        }
        return rows.toString();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadAsExpectedAndAdviceSettlesItsMessage(List<String> lines) throws IOException {
        Reading reading = read(lines.get(1), lines.get(2));
        List<String> found = new ArrayList<>(Specs.messages(reading));
        if (reading.roster() != null) {
            found.add(("=> " + Specs.leave(reading.roster()) + requests(reading.roster())).strip());
        }
        Specs.assertRead(found, lines.subList(3, lines.size()), lines.get(0));
        for (Diagnostic diagnostic : reading.diagnostics()) {
            Matcher advice = ADVICE.matcher(diagnostic.message());
            if (advice.find()) {
                assertThat(read(lines.get(1).replace("PATH", "PATH " + advice.group(1)), lines.get(2))
                                .diagnostics())
                        .as(advice.group(1))
                        .noneMatch(
                                other -> other.message().equals(diagnostic.message()) || other.code() == Code.SYNTAX);
            }
        }
    }

    @Test
    void aRuleCitesTheTitleOfItsEventAndTheSummarySaysWhatWasSkipped() throws IOException {
        Reading reading = read(
                "leave from PATH ignore others",
                "[DTSTART:20270301|SUMMARY:Cy][DTSTART:20270301|SUMMARY:Zed][DTSTART:20260301|SUMMARY:Cy]");

        assertThat(reading.roster().sources()).containsExactly(new SourceRef("c.ics", 5, 1, "SUMMARY:Cy"));
        assertThat(reading.inputs()).contains(folder.resolve("c.ics"));
        assertThat(reading.tableSummaries().get(0).skipped())
                .containsExactly(
                        new TableSummary.Skipped("not a worker", List.of(9)),
                        new TableSummary.Skipped("outside the roster", List.of(13)));
    }

    @Test
    void aLineMayBeFoldedInsideACharacter() throws IOException {
        byte[] bytes = calendar("[DTSTART:20270301|SUMMARY:Zo\u00C3| \u00AB]").getBytes(StandardCharsets.ISO_8859_1);

        assertThat(Specs.messages(read("leave from PATH", bytes)))
                .singleElement()
                .asString()
                .contains("`Zo\u00EB` names no worker");
    }

    @Test
    void aFileThatIsCutShortOrIsAPageIsRefused() throws IOException {
        String whole = calendar("[DTSTART:20270301|SUMMARY:Cy][DTSTART:20270303|SUMMARY:Cy]");
        for (int end = 0; end < whole.strip().length(); end++) {
            assertThat(read("leave from PATH", whole.substring(0, end).getBytes(StandardCharsets.UTF_8))
                            .roster())
                    .as("%d", end)
                    .isNull();
        }
        assertThat(Specs.messages(read("leave from PATH", "<html>Sign in</html>".getBytes(StandardCharsets.UTF_8))))
                .singleElement()
                .asString()
                .contains("not an iCalendar file");
    }

    @Test
    void aMutatedCalendarGivesARosterOrAnError() throws IOException {
        List<String> signs = List.of("", "0", "9", "-", ";", ":", ",", "=", "/", "Z", "T", "\"", "\\", "\r\n", " ");
        Random random = new Random(1);
        for (Named<List<String>> each : cases()) {
            String whole = calendar(each.getPayload().get(2));
            for (int turn = 0; turn < 12 && !whole.contains("SECONDLY"); turn++) {
                int at = random.nextInt(whole.length());
                String text = whole.substring(0, at)
                        + signs.get(random.nextInt(signs.size()))
                        + whole.substring(at + random.nextInt(2));
                Reading reading = read(each.getPayload().get(1), text.getBytes(StandardCharsets.UTF_8));
                assertThat(reading.roster() == null)
                        .as(text)
                        .isEqualTo(Specs.messages(reading).toString().contains(": error: "));
            }
        }
    }

    @Test
    void anAddressIsNotFetched() {
        assertThat(Specs.messages(Specs.reading(HEAD + "dates h from \"https://calendar.invalid/h.ics\"")))
                .singleElement()
                .asString()
                .contains("reads nothing from the network");
    }

    /** ical4j is the independent reading, once it is told that weeks start on Monday. Each start is moved on to the pattern, since RFC 5545 leaves any other undefined. */
    @Test
    void seededRulesGiveTheDaysThatIcal4jGives() throws IOException {
        List<String> patterns = List.of(
                "DAILY",
                "DAILY;BYDAY=MO,TH",
                "WEEKLY",
                "WEEKLY;BYDAY=TU,SU",
                "WEEKLY;WKST=SU;BYDAY=TU,SU",
                "MONTHLY",
                "MONTHLY;BYDAY=-1FR",
                "MONTHLY;BYDAY=2WE,4MO",
                "MONTHLY;BYMONTHDAY=-1,15",
                "MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2",
                "YEARLY;BYMONTH=3;BYDAY=3TH",
                "YEARLY;BYYEARDAY=70");
        LocalDate first = LocalDate.of(2027, 3, 1);
        int withDays = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            String pattern = "FREQ=" + patterns.get(seed % patterns.size());
            LocalDate near = first.minusDays(random.nextInt(random.nextBoolean() ? 30 : 900));
            LocalDate start = new Recur<LocalDate>(pattern)
                    .getDates(near, near, near.plusYears(2))
                    .get(0);
            String rule = pattern + ";INTERVAL=" + (1 + random.nextInt(2) * random.nextInt(3))
                    + List.of("", ";COUNT=" + (1 + random.nextInt(40)), ";UNTIL=202703" + (10 + random.nextInt(20)))
                            .get(random.nextInt(3));
            List<LocalDate> dates =
                    new ArrayList<>(new Recur<LocalDate>(rule.contains("WKST") ? rule : rule + ";WKST=MO")
                            .getDates(start, start, first.plusDays(40)));
            dates.add(start);
            DaySet expected = DaySet.where(31, day -> dates.contains(first.plusDays(day)));

            Roster roster = read(
                            "leave from PATH",
                            "[DTSTART:" + start.toString().replace("-", "") + "|RRULE:" + rule + "|SUMMARY:Cy]")
                    .roster();

            assertThat(roster.staff().cohortOf(2).rules().leave())
                    .as("%s from %s", rule, start)
                    .isEqualTo(expected);
            withDays += expected.isEmpty() ? 0 : 1;
        }
        assertThat(withDays).isGreaterThan(100);
    }
}
