package io.github.dodosp.internal.benchmark.onoff;

import io.github.dodosp.internal.benchmark.support.Markdown;
import io.github.dodosp.internal.benchmark.support.Timing;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows how the time of dodosp grows with the days and with the workers. */
public final class Scale {

    private static final int DAYS = 364;
    private static final int WORKERS = 100;
    private static final int RUNS = 15;

    private Scale() {}

    public static void run(PrintStream out) {
        out.println(
                "| Family | 364 × 100, ms | Ten times the days | Ten times the workers |\n| --- | ---: | ---: | ---: |");
        for (Family family : Family.values()) {
            List<Timing> times = Timing.inTurn(
                    RUNS,
                    Speed.LIMIT,
                    family.roster(DAYS, WORKERS),
                    family.roster(10 * DAYS, WORKERS),
                    family.roster(DAYS, 10 * WORKERS));
            double base = times.get(0).millis();
            out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.1f× | %.1f× |%n",
                    family.label(),
                    Markdown.figure(base),
                    times.get(1).millis() / base,
                    times.get(2).millis() / base);
        }
        out.println("\n| Family | Verdict | 2,000 days, ms | 20,000 days, ms |\n| --- | --- | ---: | ---: |");
        for (Family family : List.of(Family.ROUND_ROBIN, Family.POTENTIAL, Family.COUNTERS)) {
            Roster longer = family.roster(20_000, WORKERS);
            Roster shorter = family.roster(2_000, WORKERS);
            row(family, shorter, longer, out);
            row(family, crowded(shorter), crowded(longer), out);
        }
    }

    private static void row(Family family, Roster shorter, Roster longer, PrintStream out) {
        List<Timing> times = Timing.inTurn(RUNS, Speed.LIMIT, shorter, longer);
        out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s |%n",
                family.label(),
                times.get(1).status().word(),
                Markdown.figure(times.get(0).millis()),
                Markdown.figure(times.get(1).millis()));
    }

    /** With six days near the end that need one worker-day more than runs of five allow. */
    private static Roster crowded(Roster roster) {
        @Nullable Bound[] byDay = new Bound[roster.days()];
        Arrays.setAll(byDay, roster.requests()::at);
        for (int day = 0; day < 6; day++) {
            int need = (5 * WORKERS + 1 + day) / 6;
            byDay[roster.days() - 20 + day] =
                    new Bound(new Range(need, need), roster.staff().source());
        }
        return roster.withRequests(new Requests(byDay));
    }
}
