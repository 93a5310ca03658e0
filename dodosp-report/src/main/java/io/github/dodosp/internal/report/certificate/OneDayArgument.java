package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The conflicts of a single day: too few who can work, too many who must, or groups against the day's own request. */
final class OneDayArgument {
    private OneDayArgument() {}

    static Optional<Argument> of(CountingProof count, List<WorkerShare> share) {
        if (count.days().size() > 1
                || (count.rows().size() > 1
                        && count.group() == null
                        && count.reading() != CountingProof.Reading.POINTS
                        && count.rows().stream().anyMatch(row -> row.group() != null))) {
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
        Group group = count.group();
        String needs = day + " needs " + asked(count) + ", but ";
        if (able == count.workers()) {
            String has = group == null ? "there " + (able == 1 ? "is" : "are") + " only " : "the group has only ";
            return new Argument(
                    needs + has + Words.count(able, "worker") + ".",
                    List.of(new Part.Paragraph((count.rows().size() > 1 ? "Nobody works two shifts in a day. " : "")
                            + "Even with everyone " + (count.countsDaysOff() ? "off, " : "on duty, ") + able + " is "
                            + count.gap() + ".")));
        }

        return new Argument(
                needs + (able == 0 ? "nobody" : "only " + able) + " can " + deed(count) + " that day.",
                List.of(
                        new Part.Items("Who cannot, and why:", who(count, share, 0)),
                        new Part.Paragraph(
                                "That leaves " + able + " of " + count.staff() + ", which is " + count.gap() + ".")));
    }

    private static Argument tooMany(CountingProof count, List<WorkerShare> share, String day) {
        long bound = -count.certificate().granted();
        long allowed = -count.certificate().need();
        return new Argument(
                day + " allows "
                        + (allowed == 0
                                ? asked(count).replaceAll("\\b0 (?=o[nf])", "nobody ")
                                : "at most " + asked(count))
                        + ", but " + bound + " must " + deed(count) + " that day.",
                List.of(
                        new Part.Items("Who must, and why:", who(count, share, -1)),
                        new Part.Paragraph("That is " + (bound - allowed) + " too many.")));
    }

    /** As in "3 of seniors on duty" and "2 on Early and 1 on Late". */
    private static String asked(CountingProof count) {
        List<String> each = new ArrayList<>();
        for (Certificate.Weight weight : count.certificate().weights()) {
            Requests row = count.row(weight);
            each.add(count.asked(weight) + (row.group() == null ? "" : " of " + CountingProof.members(row)) + " "
                    + CountingProof.doing(row));
        }
        return Words.series(each, "and");
    }

    private static String deed(CountingProof count) {
        return count.countsDaysOn()
                ? "work"
                : count.countsDaysOff()
                        ? "be off"
                        : count.rows().size() == 1
                                ? "be " + CountingProof.doing(count.rows().get(0))
                                : "work one of these";
    }

    private static List<String> who(CountingProof count, List<WorkerShare> share, int best) {
        return WorkerSide.fewEnough(
                        count,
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
        boolean within = floors.stream()
                .allMatch(floor -> (count.row(floor).kind().values()
                                & ~count.row(ceiling).kind().values())
                        == 0);
        if (within
                && share.stream().allMatch(each -> each.best() == (each.reason().isFree() ? 0 : -1))) {
            return Optional.of(new Argument(headline, crowded(count, floors, ceiling, held)));
        }
        boolean outsiders = count.countsDaysOn()
                && floors.size() == 1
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
        String wider = ceiling.group() == null ? null : CountingProof.members(count.row(ceiling));
        String takes = (floors.size() > 1
                        ? (count.countsDaysOn()
                                        ? "Nobody is in two of the groups that are needed"
                                        : floors.stream().allMatch(floor -> floor.group() == null)
                                                ? "Nobody works two shifts in a day"
                                                : "Nobody can count for two of those that are needed")
                                + ", so they take "
                        : "That takes ")
                + Words.count(needed, "worker")
                + (wider == null ? "" : ", who can only come from " + wider) + ".";
        String over = (count.certificate().need() + forced) + " too many.";
        return held.isEmpty()
                ? List.of(new Part.Paragraph(takes + " That is " + over))
                : List.of(
                        new Part.Items(
                                takes + " Who else must "
                                        + (count.countsDaysOn()
                                                ? "work"
                                                : "be " + CountingProof.doing(count.row(ceiling)))
                                        + ", and why:",
                                who(count, held, -1)),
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
            Requests row = count.row(weight);
            amounts.add(count.asked(weight)
                    + (row.group() != null
                            ? " of " + CountingProof.members(row)
                            : row.kind().isOn() ? " in all" : "")
                    + (row.kind().isOn() ? "" : " " + CountingProof.doing(row)));
        }
        return Words.series(amounts, "and");
    }
}
