package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Work on busy days that spills over to quiet ones: a peak or a dip shorter than the shortest run, or a weekend that
 * may not be split. With weights of 1 on the busy days and -1 on the quiet ones, a best of one less than the number of
 * busy days says just this: whoever works all the busy days also works a quiet one. A worker with a best of one more
 * is an exception.
 */
final class ShortPeakArgument {
    private static final int MOST_DAYS = 5;

    private ShortPeakArgument() {}

    static Optional<Argument> of(CountingProof count, List<WorkerShare> share) {
        List<Certificate.Weight> weights = count.certificate().weights();
        List<Certificate.Weight> busy =
                weights.stream().filter(weight -> weight.weight() == 1).toList();
        List<Certificate.Weight> quiet =
                weights.stream().filter(weight -> weight.weight() == -1).toList();
        boolean fits = count.rows().size() == 1
                && weights.size() <= MOST_DAYS
                && busy.size() + quiet.size() == weights.size()
                && (busy.size() == 1 || busy.size() == 2)
                && !quiet.isEmpty()
                && share.stream().allMatch(each -> each.best() == busy.size() - 1 || each.best() == busy.size());
        List<WorkerShare> bound =
                share.stream().filter(each -> each.best() < busy.size()).toList();
        if (!fits || bound.isEmpty()) {
            return Optional.empty();
        }
        String busyDays = count.phrases().of(CountingProof.daysOf(busy));
        String quietDays = count.phrases().of(CountingProof.daysOf(quiet));
        long asked = busy.stream().mapToLong(count::asked).sum();
        long room = quiet.stream().mapToLong(count::asked).sum();
        long forced = busy.size() == 1 ? asked : asked - count.workers();
        List<Cohort> exempt = share.stream()
                .filter(each -> each.best() == busy.size())
                .flatMap(each -> each.cohorts().stream())
                .toList();
        long exceptions = WorkerNameList.count(exempt);
        String spill = (exempt.isEmpty() ? "" : "Set aside " + WorkerNameList.names(count.roster(), exempt, 6) + ". ")
                + WorkerShare.merge(bound, WorkerShare::best).get(0).because(count, !exempt.isEmpty())
                + (exempt.isEmpty() ? "whoever works " : "whoever of them works ")
                + (busy.size() == 1 ? "" : "both ") + busyDays + " also works " + either(count, quiet) + ".";
        String need = (busy.size() == 1
                        ? Words.capital(busyDays) + " needs " + asked
                        : "With " + count.staff() + ", at least " + addends(count, busy) + " - " + count.workers()
                                + " = " + forced + " must work both")
                + (exempt.isEmpty()
                        ? ""
                        : ", or " + (forced - exceptions) + " besides the " + exceptions + " set aside");
        String allows = ", but " + quietDays + (quiet.size() == 1 ? " allows " : " allow ")
                + (room == 0 ? "nobody" : "only " + (quiet.size() == 1 ? "" : addends(count, quiet) + " = ") + room)
                + ".";
        String headline = busy.size() == 1
                ? busyDays + " needs more workers than " + quietDays + (quiet.size() == 1 ? " has" : " have")
                        + " room for."
                : quietDays + (quiet.size() == 1 ? " has" : " have") + " too little room for those who work " + busyDays
                        + ".";
        return Optional.of(new Argument(
                headline, List.of(RequestSide.calendar(count, false), new Part.Sum(spill, List.of(), need + allows))));
    }

    private static String either(CountingProof count, List<Certificate.Weight> weights) {
        return Words.series(
                weights.stream()
                        .map(weight -> count.phrases().day(weight.day()))
                        .toList(),
                "or");
    }

    private static String addends(CountingProof count, List<Certificate.Weight> weights) {
        return weights.stream()
                .map(weight -> Integer.toString(count.asked(weight)))
                .collect(Collectors.joining(" + "));
    }
}
