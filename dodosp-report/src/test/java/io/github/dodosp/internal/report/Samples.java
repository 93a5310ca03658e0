package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.file.OutputFile;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A schedule with awkward names, and its files. */
final class Samples {
    static final List<String> NAMES = List.of(
            "Idle",
            "=1+1",
            "<i>x</i>",
            "../x",
            "a, b; c|d",
            "a\\|b\\n",
            "*[a](b)* `c` &amp; #",
            "_x0041_",
            "007",
            "CON",
            "nul",
            "Zoë",
            "Zoe",
            "O'Neil",
            "O Neil",
            "看護",
            "介護",
            "😀看é".repeat(40),
            "w".repeat(300),
            "w".repeat(301));
    static final LocalDate START = LocalDate.of(2027, 12, 22);
    static final int DAYS = 31;

    private Samples() {}

    static Roster roster(List<String> names, Horizon horizon) {
        Roster plain = Rosters.roster(
                horizon, new Staff(names, List.of(new Cohort(0, names.size(), Rosters.AWAY)), Rosters.WORKERS));
        return new Roster(
                "=A1, <b>b</b>; *c*",
                horizon,
                Shifts.NONE,
                plain.staff(),
                plain.edges(),
                null,
                plain.rows(),
                List.of());
    }

    static Roster roster() {
        return roster(NAMES, new Horizon(DAYS, START));
    }

    /** The first worker never works, and everyone has leave on the third day. */
    static Schedule schedule(long seed) {
        Random random = new Random(seed);
        return Schedule.Lines.of(IntStream.range(0, NAMES.size())
                .mapToObj(worker -> DaySet.where(DAYS, day -> worker > 0 && day != 2 && random.nextBoolean()))
                .toList());
    }

    static Result result(Roster roster, Schedule schedule) {
        return Rosters.result(roster, new Verdict.Feasible(schedule, Method.PRICE_SEARCH));
    }

    static Result result() {
        return result(roster(), schedule(1));
    }

    /** So many unnamed workers, all of whom work the first day. */
    static Result crowd(int workers, Horizon horizon) {
        Staff staff = new Staff(List.of(), List.of(new Cohort(0, workers, Rosters.FREE)), Rosters.WORKERS);
        return result(
                Rosters.roster(horizon, staff),
                new Schedule.Lines(List.of(new Schedule.Block(0, workers, Rosters.days("1")))));
    }

    static String mark(int worker, int day) {
        return schedule(1).isOn(worker, day) ? "X" : day == 2 ? "L" : ".";
    }

    static long onDuty(int day) {
        return IntStream.range(0, NAMES.size())
                .filter(worker -> schedule(1).isOn(worker, day))
                .count();
    }

    static List<byte[]> files(Format format, Result result) throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (OutputFile document : format.documents(
                result,
                new Format.Options(
                        "in/",
                        false,
                        worker -> ((Result.Solved) result.answer())
                                .roster()
                                .staff()
                                .name(worker)))) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.content().writeTo(out);
            files.add(out.toByteArray());
        }
        return files;
    }
}
