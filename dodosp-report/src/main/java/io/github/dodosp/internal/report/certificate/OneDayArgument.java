package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The conflicts of a single day: too few who can work, too many who must, or groups against the day's own request. */
final class OneDayArgument {
    private OneDayArgument() {}

    static Optional<Argument> of(CountingProof count, List<WorkerShare> share) {
        if (count.days().size() > 1) {
            return Optional.empty();
        }
        String day = count.phrases().day(count.days().next(0));
        return switch (count.reading()) {
            case SHORTAGE -> Optional.of(tooFew(count, share, day));
            case SURPLUS -> Optional.of(tooMany(count, share, day));
            case POINTS -> groups(count, share, day);
        };
    }

    private static Argument tooFew(CountingProof count, List<WorkerShare> share, String day) {
        long able = count.certificate().granted();
        String group = count.group();
        String needs = day + " needs " + count.certificate().need() + onDuty(group) + ", but ";
        if (able == count.workers()) {
            String has = group == null ? "there " + (able == 1 ? "is" : "are") + " only " : "the group has only ";
            return new Argument(
                    needs + has + Words.count(able, "worker") + ".",
                    List.of(new Part.Paragraph("Even with everyone on duty, " + able + " is " + count.gap() + ".")));
        }

        return new Argument(
                needs + (able == 0 ? "nobody" : "only " + able) + " can work that day.",
                List.of(
                        new Part.Items("Who cannot, and why:", who(count, share, 0)),
                        new Part.Paragraph(
                                "That leaves " + able + " of " + count.staff() + ", which is " + count.gap() + ".")));
    }

    private static Argument tooMany(CountingProof count, List<WorkerShare> share, String day) {
        long bound = -count.certificate().granted();
        long allowed = -count.certificate().need();
        return new Argument(
                day + " allows " + (allowed == 0 ? "nobody" : "at most " + allowed) + onDuty(count.group()) + ", but "
                        + bound + " must work that day.",
                List.of(
                        new Part.Items("Who must, and why:", who(count, share, -1)),
                        new Part.Paragraph("That is " + (bound - allowed) + " too many.")));
    }

    private static String onDuty(@Nullable String group) {
        return (group == null ? "" : " of " + UserText.group(group)) + " on duty";
    }

    private static List<String> who(CountingProof count, List<WorkerShare> share, int best) {
        return WorkerSide.fewEnough(
                        share.stream().filter(each -> each.best() == best).toList())
                .stream()
                .map(each -> each.describe(count))
                .toList();
    }

    /** Minimums against one maximum, where at least one of them is a group's. */
    private static Optional<Argument> groups(CountingProof count, List<WorkerShare> share, String day) {
        List<Certificate.Weight> weights = count.certificate().weights();
        List<Certificate.Weight> floors =
                weights.stream().filter(weight -> weight.weight() == 1).toList();
        List<Certificate.Weight> ceilings =
                weights.stream().filter(weight -> weight.weight() == -1).toList();
        if (floors.size() + 1 != weights.size() || ceilings.size() != 1 || floors.isEmpty()) {
            return Optional.empty();
        }
        List<WorkerShare> held =
                share.stream().filter(each -> !each.reason().isFree()).toList();
        String headline =
                day + " needs " + amounts(count, floors) + ", but allows at most " + amounts(count, ceilings) + ".";
        Certificate.Weight ceiling = ceilings.get(0);
        if (share.stream().allMatch(each -> each.best() == (each.reason().isFree() ? 0 : -1))) {
            return Optional.of(new Argument(headline, crowded(count, floors, ceiling, held)));
        }
        boolean outsiders = floors.size() == 1
                && floors.get(0).group() == null
                && held.stream().allMatch(each -> each.reason().clauses() != null);
        return outsiders
                ? Optional.of(new Argument(headline, tooFewOthers(count, floors.get(0), ceiling, held)))
                : Optional.empty();
    }

    /** A best of 0 means that a worker fills at most one minimum, and counts for the maximum if so. At -1 it must work and fills none. */
    private static List<Part> crowded(
            CountingProof count, List<Certificate.Weight> floors, Certificate.Weight ceiling, List<WorkerShare> held) {
        long needed = floors.stream().mapToLong(count::asked).sum();
        long forced = -count.certificate().granted();
        String wider = ceiling.group();
        String takes =
                (floors.size() > 1 ? "Nobody is in two of the groups that are needed, so they take " : "That takes ")
                        + Words.count(needed, "worker")
                        + (wider == null ? "" : ", who can only come from " + UserText.group(wider)) + ".";
        String over = (count.certificate().need() + forced) + " too many.";
        return held.isEmpty()
                ? List.of(new Part.Paragraph(takes + " That is " + over))
                : List.of(
                        new Part.Items(takes + " Who else must work, and why:", who(count, held, -1)),
                        new Part.Paragraph(needed + " + " + forced + " = " + (needed + forced) + ", which is " + over));
    }

    /** The group's members are worth nothing either way, so only the others give, and those who are held back cannot work. */
    private static List<Part> tooFewOthers(
            CountingProof count, Certificate.Weight floor, Certificate.Weight ceiling, List<WorkerShare> held) {
        long others = count.certificate().granted();
        long allowed = count.asked(ceiling);
        Part sum = new Part.Paragraph("Outside that group, " + Words.count(others, "worker") + " can work that day. "
                + allowed + " + " + others + " = " + (allowed + others) + ", which is "
                + (count.certificate().need() - others) + " short of " + count.asked(floor) + ".");
        return held.isEmpty()
                ? List.of(sum)
                : List.of(new Part.Items("Who cannot work, and why:", who(count, held, 0)), sum);
    }

    private static String amounts(CountingProof count, List<Certificate.Weight> weights) {
        List<String> amounts = new ArrayList<>();
        for (Certificate.Weight weight : weights) {
            String group = weight.group();
            amounts.add(count.asked(weight) + (group == null ? " in all" : " of " + UserText.group(group)));
        }
        return Words.series(amounts, "and");
    }
}
