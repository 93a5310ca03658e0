package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Rest;
import io.github.dodosp.internal.model.rule.Spacing;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Says which shifts a minimum of rest keeps from following each other, so that the reader need not work it out from the clock. */
final class RestNote {
    private static final int MOST_PAIRS = 6;

    private RestNote() {}

    static List<Part> of(CountingProof count) {
        List<Limit> limits = count.certificate().shares().stream()
                .map(Certificate.Share::reasons)
                .filter(Objects::nonNull)
                .flatMap(reasons -> reasons.limits().stream())
                .toList();
        long counted =
                count.rows().stream().mapToLong(row -> row.kind().values()).reduce(0, (one, other) -> one | other);
        return of(count.roster(), limits, counted);
    }

    /**
     * Nothing unless the limits have one minimum of rest.
     *
     * @param values if any pairs are among these shifts and those of fixed days, only they are named
     */
    static List<Part> of(Roster roster, List<Limit> limits, long values) {
        List<Integer> least = limits.stream()
                .flatMap(limit -> limit instanceof Limit.Least own && own.measure() instanceof Rest
                        ? Stream.of(own.bound().range().min())
                        : Stream.empty())
                .distinct()
                .toList();
        if (least.size() != 1) {
            return List.of();
        }
        long named = values;
        for (Limit limit : limits) {
            if (limit instanceof Limit.Most most && most.measure() instanceof Assignment own && own.wanted()) {
                named |= own.kind().values();
            }
        }
        List<String> pairs = pairs(roster.shifts(), least.get(0), named);
        pairs = pairs.isEmpty() ? pairs(roster.shifts(), least.get(0), -1L) : pairs;
        return pairs.isEmpty() || pairs.size() > MOST_PAIRS
                ? List.of()
                : List.of(new Part.Paragraph(
                        "From one day to the next, the rest is too short for " + Words.series(pairs, "and") + "."));
    }

    private static List<String> pairs(Shifts shifts, int least, long values) {
        Spacing spacing = new Spacing.Minutes(shifts.declared());
        List<String> pairs = new ArrayList<>();
        for (int first = 1; first < shifts.values(); first++) {
            for (int second = 1; second < shifts.values(); second++) {
                if (spacing.amount(first, 1, second) < least) {
                    // A list for the next day alone would tell only a part.
                    return List.of();
                }
                long rest = spacing.amount(first, 0, second);
                if (rest < least && Kind.has(values, first) && Kind.has(values, second)) {
                    pairs.add(UserText.clipped(shifts.of(first).name(), 30) + " then "
                            + UserText.clipped(shifts.of(second).name(), 30) + " ("
                            + (rest < 0 ? "they overlap" : Shift.hours(rest)) + ")");
                }
            }
        }
        return pairs;
    }
}
