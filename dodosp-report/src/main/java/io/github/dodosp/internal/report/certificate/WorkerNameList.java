package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.List;

/** Sets of workers by name. */
final class WorkerNameList {
    private WorkerNameList() {}

    static long count(List<Cohort> cohorts) {
        return cohorts.stream().mapToLong(Cohort::count).sum();
    }

    /** As in "Ada, Ben and 4 others". */
    static String names(Roster roster, List<Cohort> cohorts, int most) {
        return Words.series(listed(roster, cohorts, most), "and");
    }

    /** As in "Ada, Ben or 4 others". */
    static String anyOf(Roster roster, List<Cohort> cohorts, int most) {
        return Words.series(listed(roster, cohorts, most), "or");
    }

    private static List<String> listed(Roster roster, List<Cohort> cohorts, int most) {
        long count = count(cohorts);
        int shown = count > most ? most - 1 : most;
        List<String> names = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            for (int i = 0; i < cohort.count() && names.size() < shown; i++) {
                names.add(UserText.worker(roster, cohort.first() + i));
            }
        }
        if (names.size() < count) {
            names.add(Words.count(count - names.size(), "other"));
        }
        return names;
    }
}
