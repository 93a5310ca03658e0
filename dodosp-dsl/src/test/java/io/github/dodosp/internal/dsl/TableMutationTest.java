package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.source.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/**
 * Whatever is done to a table, it gives a roster or an error in plain words at a place that exists. The property
 * {@code mutation.rounds} makes the run longer.
 */
class TableMutationTest {

    private static final List<String> TABLES = List.of(
            "Title\n\ndate,min,max,note\n2027-01-04,1,2,\"a \"\"b\"\"\"\n2027-01-05,\"1,000.0\",,\n2027-01-06,,3\n",
            "sep=;\nTag;n\n04.01.27 00:00;1..2\n5. Jan;2,0\n06.01.27;1.500\n",
            "1\t1\n2\t..2\nday 3\t3\n",
            ",Mon,Tue,Wed\nDay,4,5,6\nMin,1,2,3\nMax,3,3,3\n",
            "Month,Day,Weekday,Required\nJan,4,Mon,1\n1,5th,Tue,2\n",
            "dow,n\nMon-Tue,1\nWed,2\n",
            "Name,4,5,6\nAda,L,,\nBen,,L,L\n",
            "First name,Surname,From,Start time,To,End time,Days,Status,Approver\nAda,X,2027-01-04T23:00Z,9:00,2027-01-06,0:00,2,Pending,Ben\n",
            "Name,From,Back,From,Back\nAda,2027-01-04,2027-01-05,2027-01-06,\n",
            "worker,from,to\nAda,1/4/2027,1/5/2027\n'Ben,Jan 6 2027,\n",
            "Ada;1;2\nBen;46393\n");

    private static final List<String> INSERTS = List.of(
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\"",
            "\"\"",
            ".",
            "..",
            "/",
            "-",
            ":",
            " ",
            "\u00A0",
            "0",
            "13",
            "000",
            "99999999999",
            "0000",
            "𠮷",
            "\uD800",
            "é",
            "٣",
            "#",
            "'",
            "+",
            "Mon",
            "mar",
            "day",
            "min",
            "to",
            "Ada",
            "2027-01-05",
            "2/1",
            "sep=",
            "");

    @Test
    void neverThrows() {
        Random random = new Random(1);
        int rounds = Integer.getInteger("mutation.rounds", 4000);
        int rosters = 0;
        for (int round = 0; round < rounds; round++) {
            String table = MutationTest.mutate(TABLES.get(round % TABLES.size()), INSERTS, random);
            String spec = (random.nextInt(8) == 0 ? "days 3" : "days 3 from 2027-01-04") + "\nworkers Ada, Ben\n"
                    + (round % TABLES.size() < 6 ? "requests" : "leave") + " from t.csv\n";
            Reading reading = Assertions.assertDoesNotThrow(
                    () -> SpecReader.parse(spec, Path.of("w.roster"), "w.roster", Map.of("t.csv", table)), table);
            boolean failed = reading.diagnostics().stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
            assertThat(reading.roster() == null).as(table).isEqualTo(failed);
            for (Diagnostic diagnostic : reading.diagnostics()) {
                assertThat(diagnostic.column())
                        .as(table)
                        .isBetween(1, (int) diagnostic.sourceLine().codePoints().count() + 1);
                assertThat(diagnostic.message()).as(table).doesNotContain("null", "\n");
            }
            rosters += failed ? 0 : 1;
        }
        assertThat(rosters).isBetween(rounds / 20, rounds * 3 / 4);
    }
}
