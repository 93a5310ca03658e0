package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.EditedFile;
import io.github.dodosp.internal.dsl.period.NextPeriod;
import io.github.dodosp.internal.dsl.period.NextSpec;
import io.github.dodosp.internal.dsl.period.PeriodNames;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Horizon;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NextSpecTest {
    private static final LocalDate FIRST = LocalDate.of(2027, 3, 1);

    private static Horizon horizon(String days) {
        return Specs.roster("days " + days + "\nworkers 1").horizon();
    }

    private static NextSpec moved(Reading reading) {
        assertThat(reading.roster()).as("%s", Specs.messages(reading)).isNotNull();
        return new NextSpec(
                reading,
                NextPeriod.after(reading.roster().horizon(), null),
                reading.roster().workers(),
                true);
    }

    private static String next(Reading reading) {
        try {
            TextFile text = TextFile.of(reading.document().source().text().getBytes(StandardCharsets.UTF_8));
            return new EditedFile(
                            reading.inputs().get(0),
                            reading.document().file(),
                            text,
                            moved(reading).edits())
                    .after()
                    .text();
        } catch (TextFile.Unreadable e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-01..2027-03-28,, 2027-03-29..2027-04-25",
        "2027-03-01..2027-03-31,, 2027-04-01..2027-04-30",
        "2028-01-01..2028-01-31,, 2028-02-01..2028-02-29",
        "2027-02-01..2027-02-28,, 2027-03-01..2027-03-31",
        "2027-02-01..2027-02-28, 2027-01-04..2027-01-31, 2027-03-01..2027-03-28",
        "2027-04-01..2027-06-30,, 2027-07-01..2027-09-30",
        "2027-03-21..2027-04-20,, 2027-04-21..2027-05-20",
        "2027-02-08..2027-03-07,, 2027-03-08..2027-04-04",
        "2027-02-21..2027-03-20, 2027-01-21..2027-02-20, 2027-03-21..2027-04-20",
        "2027-01-01..2027-12-31,, 2028-01-01..2028-12-31",
        "2027-01-31..2027-02-27,, 2027-02-28..2027-03-27"
    })
    void monthsFollowMonthsAndWeeksFollowWeeks(String now, String earlier, String next) {
        assertThat(NextPeriod.after(horizon(now), earlier == null ? null : horizon(earlier))
                        .horizon())
                .isEqualTo(horizon(next));
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-01..2027-03-31, ward, ward-2027-04",
        "2027-12-01..2027-12-31, ward-2027-12, ward-2028-01",
        "2027-12-01..2027-12-31, December 2027, January 2028",
        "2027-03-01..2027-03-31, ward_mar, ward_apr",
        "2027-03-01..2027-03-31, märz, april",
        "2027-03-01..2027-03-31, marchant, marchant-2027-04",
        "2027-03-01..2027-03-28, ward-7, ward-7-2027-03-29",
        "2027-03-01..2027-03-14, ward-2027-03-01, ward-2027-03-15",
        "2027-03-01..2027-03-14, ward-2027-03, ward-2027-03-15",
        "2027-01-01..2027-12-31, rota2027, rota2028",
        "2027-01-01..2027-12-31, rota, rota-2028",
        "2027-12-01..2027-12-31, Dec 2027 (2027-12-01 to 2027-12-31), Jan 2028 (2028-01-01 to 2028-01-31)",
        "2027-03-01..2027-03-28, 1-28 March, 1-28 March-2027-03-29",
        "28, ward-7, ward-7-period-2",
        "28, ward-period-9, ward-period-10"
    })
    void theNewFileIsCalledAfterItsDays(String days, String name, String next) {
        assertThat(new PeriodNames(horizon(days), NextPeriod.after(horizon(days), null)).fileName(name))
                .isEqualTo(next);
    }

    @Test
    void commentsStayUnlessTheirLineGoes() {
        Reading reading = Specs.reading("""
                # The ward.
                roster "Ward 7, March 2027"
                days 2027-03-01..2027-03-31  # a month
                workers Ada, Ben, Cy
                dates holidays: 2027-03-26, day 29

                requests {
                  daily: 1  # always
                  2027-03-17: 2  # theatre day
                  holidays, 2027-03-02: 0..1
                }

                bounds { on per week: ..5 }

                worker Ada { leave: 2027-03-08..2027-03-14 }

                # New in March.
                worker Ben {
                  employed: 2027-03-17..
                  leave: 2027-03-20,  # moving
                    2027-03-30..2027-04-02,  # Easter
                    ..2027-03-03  # course
                  prefer off: first mon, 2027-03-04 cost 2
                  off: day 40
                }

                worker Cy {
                  before: on 2
                  employed: ..2027-03-20
                }
                """);
        assertThat(next(reading)).isEqualTo("""
                # The ward.
                roster "Ward 7, April 2027"
                days 2027-04-01..2027-04-30  # a month
                continues "ward.lock.csv" with weeks
                workers Ada, Ben, Cy
                dates holidays: 2027-03-26, 2027-03-29

                requests {
                  daily: 1  # always
                  holidays: 0..1
                }

                bounds { on per week: ..5 }

                # New in March.
                worker Ben {
                  employed: 2027-03-17..
                  leave: 2027-03-30..2027-04-02  # Easter
                  prefer off: first mon cost 2
                  off: day 9
                }

                worker Cy {
                  employed: ..2027-03-20
                }
                """);
        assertThat(moved(reading).remarks().leftOut())
                .hasSize(6)
                .contains(
                        "line 9: 2027-03-17: 2   (requests)",
                        "line 15: leave: 2027-03-08..2027-03-14   (for Ada)",
                        "line 28: before: on 2   (for Cy)");
        assertThat(moved(reading).remarks().notes()).anyMatch(note -> note.contains("employment has ended for Cy"));
    }

    @Test
    void yamlKeepsItsListsAnchorsAndComments() {
        assertThat(next(Specs.yaml("""
                roster: March   # the title
                days: 28 from 2027-03-01
                workers: [Ada, Ben, Cy, Di]
                requests: {daily: 1, 2027-03-17: 2}
                worker Ada: &course
                  off: 2027-03-03
                worker Ben:
                  <<: *course
                  leave: &away
                    - 2027-03-08   # dentist
                    - 2027-04-05   # wedding
                  prefer off:
                    - 2027-03-09 cost 2
                    - [2027-03-11, fri cost 5]
                worker Cy:
                  leave: *away
                worker Di:
                  on: [2027-03-01, 2027-03-02]
                """))).isEqualTo("""
                roster: April   # the title
                days: 28 from 2027-03-29
                continues: ward.lock.csv
                workers: [Ada, Ben, Cy, Di]
                requests: {daily: 1}
                worker Ada: &course
                worker Ben:
                  <<: *course
                  leave: &away
                    - 2027-04-05   # wedding
                  prefer off:
                    - [fri cost 5]
                worker Cy:
                  leave: *away
                """);
    }

    @Test
    void aTotalBesidePastLeaveGetsANote() {
        assertThat(moved(
                                Specs.reading(
                                        "days 7\nworkers 2\nworker W1 {\nleave: day 1..3\ntotal on: 2\n}\nworker W2 { total on: 3 }"))
                        .remarks()
                        .notes())
                .containsExactly(
                        "line 5: `total on: 2` stays for W1; change it if it allowed for the leave that is past");
    }

    @Test
    void aRangeForEachDayKeepsItsWeekday() {
        assertThat(next(Specs.reading(
                        "days 8 from 2027-03-01\nworkers 9\nrequests { daily: 1, 2, 3, 4, 5, 6, 7, 8 }\n")))
                .contains("{ daily: 2, 3, 4, 5, 6, 7, 8, 2 }");
    }

    @Test
    void aRequestForTheWholePeriodMovesOnAndLeaveDoesNot() {
        assertThat(
                        next(
                                Specs.reading(
                                        "days 2027-03-01..2027-03-31\nworkers 2\nrequests { 2027-03-01..2027-03-31: 1 }\nworker W1 { leave: day 1..31 }\n")))
                .contains("requests { 2027-04-01..2027-04-30: 1 }")
                .doesNotContain("leave");
    }

    @Test
    void withoutDatesNamedDaysAndEmploymentEnd() {
        assertThat(next(Specs.reading("""
                days 7
                workers 2
                dates fair: day 3
                dates busy: fair
                requests { busy, sun: 2 }
                worker W1 { employed: ..day 4 }
                worker W2 { employed: day 3.. }
                """))).isEqualTo("""
                days 7
                continues "ward.lock.csv"
                workers 2
                requests { sun: 2 }
                worker W1 { leave: daily }
                worker W2 { employed: day 1.. }
                """);
    }

    /** The reference is the same spec with every day as a date, and nothing changed but its days. */
    @Test
    void whatIsNotPastMeansWhatItMeant() {
        for (int seed = 0; seed < 400; seed++) {
            DatedSpec spec = new DatedSpec(new Random(seed), seed % 2 == 1);
            Function<String, Reading> reader = spec.yaml ? Specs::yaml : Specs::reading;
            String next = next(reader.apply(spec.text.toString()));
            Reading reading = reader.apply(next.replaceFirst("continues.*\n", ""));
            String both = spec.text + "\n" + next;
            assertThat(reading.roster()).as(both + Specs.messages(reading)).isNotNull();
            assertThat(meaning(reading)).as(both).isEqualTo(meaning(Specs.reading(spec.reference.toString())));
            assertThat(next).as(both).contains("# kept");
        }
    }

    private static List<Object> meaning(Reading reading) {
        Roster roster = reading.roster();
        List<Object> meaning = new ArrayList<>(List.of(roster.horizon(), Specs.requests(roster)));
        for (int worker = 0; worker < roster.workers(); worker++) {
            meaning.add(roster.staff().cohortOf(worker).rules().leave());
        }
        roster.wishes().stream()
                .filter(wish -> !wish.days().isEmpty())
                .forEach(wish -> meaning.add(List.of(
                        wish.worker(), wish.days(), wish.asBound().bound().strength())));
        return meaning;
    }

    /** Ten days with random lists of days, in any notation and layout. */
    private static final class DatedSpec {
        final StringBuilder text = new StringBuilder();
        final StringBuilder reference = new StringBuilder("days 10 from 2027-03-11\nworkers 3\n");
        final boolean yaml;
        private final Random random;
        private final List<String> written = new ArrayList<>();
        private final List<String> dated = new ArrayList<>();

        DatedSpec(Random random, boolean yaml) {
            this.random = random;
            this.yaml = yaml;
            text.append(
                    yaml
                            ? "days: 10 from 2027-03-01\nworkers: 3\n# kept\nrequests:\n"
                            : "days 10 from 2027-03-01\nworkers 3\n# kept\nrequests {\n");
            boolean each = random.nextBoolean();
            int count = draw(!each);
            List<String> ranges = random.ints(each ? count : 1, 0, 4)
                    .mapToObj(Integer::toString)
                    .toList();
            text.append("  " + (yaml ? String.join(", ", written) : list(written, "")) + ":" + (yaml ? "" : " ")
                    + list(ranges, "") + (yaml ? "\n" : "\n}\n"));
            reference.append("requests { " + String.join(", ", dated) + ": " + String.join(", ", ranges) + " }\n");
            for (int worker = 1; worker <= 3; worker++) {
                text.append("worker W" + worker + (yaml ? ":\n" : " {\n"));
                entry(worker, "leave", "");
                entry(worker, "prefer off", " cost 2");
                text.append(yaml ? "" : "}\n");
            }
        }

        private void entry(int worker, String key, String cost) {
            draw(true);
            text.append("  " + key + (yaml ? ":" : ": ") + list(written, cost)
                    + (random.nextBoolean() ? "  # why\n" : "\n"));
            reference.append("worker W" + worker + " { " + key + ": " + String.join(", ", dated) + cost + " }\n");
        }

        /** Returns how many days the new items have. */
        private int draw(boolean anyKind) {
            written.clear();
            dated.clear();
            int count = 0;
            for (int left = 1 + random.nextInt(4); left > 0; left--) {
                int first = random.nextInt(18);
                int last = first + random.nextInt(4);
                String dates = FIRST.plusDays(first) + ".." + FIRST.plusDays(last);
                int kind = random.nextInt(anyKind ? 12 : 8);
                dated.add(
                        kind < 8
                                ? dates
                                : kind < 10
                                        ? "fri"
                                        : kind == 10 ? ".." + FIRST.plusDays(first) : FIRST.plusDays(first) + "..");
                written.add(
                        kind < 3
                                ? "day " + (first + 1) + ".." + (last + 1)
                                : kind < 10 || random.nextBoolean()
                                        ? dated.get(dated.size() - 1)
                                        : kind == 10 ? "..day " + (first + 1) : "day " + (first + 1) + "..");
                count += last - first + 1;
            }
            return count;
        }

        private String list(List<String> items, String end) {
            List<List<String>> layouts = yaml
                    ? List.of(
                            List.of(" ", ", ", ""),
                            List.of(" [", ", ", "]"),
                            List.of(" [", ",  # so\n    ", "]"),
                            List.of("\n    - ", "  # so\n    - ", ""),
                            List.of(" \"", ", ", "\""),
                            List.of(" ", ",\n    ", ""))
                    : List.of(List.of("", ", ", ""), List.of("", ",\n    ", ""), List.of("", ",  # so\n    ", ""));
            List<String> layout = layouts.get(random.nextInt(layouts.size()));
            return layout.get(0) + String.join(layout.get(1), items) + end + layout.get(2);
        }
    }
}
