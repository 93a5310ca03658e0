package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static Result feasible(Roster roster, Schedule schedule) {
        return Rosters.result(roster, new Verdict.Feasible(schedule, Method.PRICE_SEARCH));
    }

    private static String written(Format format, Result result) throws IOException {
        StringWriter out = new StringWriter();
        format.write(result, "in/", out);
        assertThat(out.toString()).startsWith(format.opening());
        return out.toString();
    }

    @Test
    void csv() throws IOException {
        assertThat(written(Format.CSV, feasible(Rosters.named("Ada", "a;b"), Rosters.schedule())))
                .isEqualTo("""
            worker,2027-03-31,2027-04-01,2027-04-02,2027-04-03
            Ada,X,X,L,.
            "a;b",.,X,X,X
            """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-x", "@a", " =1", "'t Hart", "007", "1e5", "1/2", "TRUE", "=\"a\",b"})
    void namesThatASpreadsheetWouldChangeAreMarkedAsText(String name) throws IOException {
        assertThat(cellOf(name)).isEqualTo("'" + name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"W1", "E5", "O'Neil", "a, b; c|d", "<i>x</i>", "\"Bo\"", "Chloé", "2nd on call"})
    void otherNamesReadBackAsTheyAre(String name) throws IOException {
        assertThat(cellOf(name)).isEqualTo(name);
    }

    private static String cellOf(String name) throws IOException {
        String csv = written(Format.CSV, feasible(Rosters.named(name, "Ben"), Rosters.schedule()));
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(csv)) {
            return reader.stream().toList().get(1).getField(0);
        }
    }

    @Test
    void jsonOfASchedule() throws IOException {
        assertThat(written(Format.JSON, feasible(Rosters.named("A\"da", "Ben"), Rosters.schedule())))
                .isEqualTo("""
            {"format":1,"file":"w.roster","status":"feasible","roster":"Ward","days":4,"workers":2,\
            "complexity":"extended","cutShort":false,"method":"price-search",\
            "schedule":[{"worker":"A\\"da","days":"11L0"},{"worker":"Ben","days":"0111"}],\
            "diagnostics":[]}
            """);
    }

    @Test
    void timingsAreADecimalAndTheScheduleIsOptional() throws IOException {
        StringBuilder out = new StringBuilder();
        Result result = feasible(Rosters.named("Ada", "Ben"), Rosters.schedule());
        JsonResult.write(result, new JsonResult.Options(false, true, ""), out);
        assertThat(out)
                .contains("\"file\":\"in/w.roster\"", "\"millis\":1.250,")
                .doesNotContain("schedule");
    }

    @Test
    void jsonOfEachCertificate() throws IOException {
        List<SourceRef> rules = List.of(Rosters.LEAVE);
        assertThat(json(new Certificate.Counting(List.of(new Certificate.Weight(0, -1)), 3, 2, List.of(), rules)))
                .contains("""
                    "certificate":{"kind":"counting","weights":[{"day":1,"weight":-1}],"need":3,"capacity":2,\
                    "rules":[{"file":"w.roster","line":11,"column":3,"text":"leave: day 3"}]}""");
        assertThat(json(new Certificate.Worker(1, rules)))
                .contains("{\"kind\":\"worker\",\"worker\":\"Ben\",\"rules\"");
        assertThat(json(new Certificate.Search(rules, true)))
                .contains("{\"kind\":\"search\",\"minimal\":true,\"rules\"");
    }

    private static String json(Certificate certificate) throws IOException {
        Verdict verdict = new Verdict.Infeasible(certificate, Method.PRICE_SEARCH);
        return written(Format.JSON, Rosters.result(Rosters.named("Ada", "Ben"), verdict));
    }

    @Test
    void pastTheCellLimitAScheduleIsCompact() throws IOException {
        int workers = 1_000_000_000;
        List<Cohort> cohorts = List.of(new Cohort(0, 1, Rosters.AWAY), new Cohort(1, workers - 1, Rosters.FREE));
        Roster roster = Rosters.roster(new Horizon(3, null), new Staff(List.of(), cohorts, Rosters.WORKERS));
        Schedule lines = new Schedule.Lines(List.of(new Schedule.Block(0, workers, Rosters.days("100"))));
        Schedule intervals = new Schedule.Intervals(
                workers,
                List.of(new Schedule.Interval(0, 2), new Schedule.Interval(2, 3), new Schedule.Interval(3, 4)));

        assertThat(written(Format.JSON, feasible(roster, lines)))
                .contains(
                        "\"compact\":{\"lines\":[{\"count\":1,\"days\":\"10L\"},{\"count\":999999999,\"days\":\"100\"}]}");
        assertThat(written(Format.JSON, feasible(roster, intervals)))
                .contains("\"compact\":{\"intervals\":[[0,2],[2,3],[3,4]]}")
                .doesNotContain("schedule");
    }
}
