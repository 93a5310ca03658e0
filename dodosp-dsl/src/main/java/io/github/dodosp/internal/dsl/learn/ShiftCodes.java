package io.github.dodosp.internal.dsl.learn;

import io.github.dodosp.internal.dsl.parse.Vocabulary;
import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The codes of a rota as the shifts of a spec.  */
final class ShiftCodes {
    private static final int HOUR = 60;
    private static final int ASSUMED_LENGTH = 8 * HOUR;
    private static final Pattern NIGHT = Pattern.compile("n|ln|nd|ns|n\\d+|.*(night|nacht|nuit|noche|notte|noite|夜).*");

    /** Words that join kinds or end a phrase, and so need quotes as names. */
    private static final Set<String> JOINING =
            Set.of("or", "not", "then", "cost", "for", "from", "in", "per", "during");

    private final List<Shift> shifts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    ShiftCodes(Rota rota) {
        for (String code : rota.shifts()) {
            String name = SpecText.oneLine(code);
            if (Vocabulary.isReserved(name)) {
                notes.add("`" + name + "` is a word of the language, so that shift is called `" + name + " shift`");
                name += " shift";
            }
            shifts.add(shift(name, rota.times().get(code)));
        }
        List<String> untimed = shifts.stream()
                .filter(shift -> !shift.hasTimes())
                .map(Shift::name)
                .toList();
        if (!untimed.isEmpty()) {
            notes.add(
                    0,
                    "the rota has no clock times for " + String.join(", ", untimed) + ", so "
                            + (untimed.size() == 1 ? "it" : "each")
                            + " got 8h, and no rule on hours or rest was learnt");
        }
    }

    private static Shift shift(String name, @Nullable ClockTimes times) {
        if (times == null) {
            return Shift.ofLength(name, ASSUMED_LENGTH);
        }
        int end = times.end() + (times.end() <= times.start() ? Shift.DAY : 0);
        return new Shift(name, times.start(), end, end - times.start());
    }

    boolean areDeclared() {
        return !shifts.isEmpty();
    }

    boolean allHaveTimes() {
        return areDeclared() && shifts.stream().allMatch(Shift::hasTimes);
    }

    /** Counted from 1, as a rota's cells are. */
    Shift of(int shift) {
        return shifts.get(shift - 1);
    }

    boolean isNight(int shift) {
        return of(shift).hasTimes()
                ? of(shift).end() > Shift.DAY + 3 * HOUR
                : NIGHT.matcher(Spelling.key(of(shift).name())).matches();
    }

    /** The minutes between one shift and another on the next day, or {@link Range#NO_MAX} if that is not known. */
    int rest(int first, int second) {
        return of(first).hasTimes() && of(second).hasTimes()
                ? Shift.DAY + of(second).start() - of(first).end()
                : Range.NO_MAX;
    }

    /** As a rule names it. */
    String written(int shift) {
        String name = of(shift).name();
        return name.matches("\\p{L}[\\p{L}\\p{N}]*") && !JOINING.contains(Spelling.key(name))
                ? name
                : Spelling.inQuotes(name);
    }

    List<SpecLine> lines() {
        return IntStream.rangeClosed(1, shifts.size())
                .mapToObj(shift -> of(shift).hasTimes()
                        ? new SpecLine(
                                written(shift),
                                Shift.clock(of(shift).start()) + ".."
                                        + Shift.clock(of(shift).end()),
                                "as the rota says")
                        : new SpecLine(
                                written(shift),
                                Shift.hours(ASSUMED_LENGTH),
                                "a guess; write its times, as in 07:00..15:00"))
                .toList();
    }

    List<String> notes() {
        return List.copyOf(notes);
    }
}
