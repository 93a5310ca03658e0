package io.github.dodosp.internal.run;

import io.github.dodosp.internal.dsl.text.NameSuggestions;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/** A worker and a day as a user names them. */
public record CellQuestion(String worker, String day) {
    /** The question does not fit the roster. */
    static final class Misfit extends Exception {
        private static final long serialVersionUID = 1;

        final Code code;

        Misfit(Code code, String message) {
            super(message);
            this.code = code;
        }
    }

    /** Names are matched as in a spec. */
    int workerIn(Staff staff) throws Misfit {
        String key = Spelling.key(worker);
        List<String> names = staff.names();
        int index = names.isEmpty()
                ? staff.indexOf(key.toUpperCase(Locale.ROOT))
                : names.stream().map(Spelling::key).toList().indexOf(key);
        if (index >= 0) {
            return index;
        }
        String nearest = new NameSuggestions(names).of(worker);
        throw new Misfit(
                Code.UNKNOWN_WORKER,
                "there is no worker `" + worker + "`; "
                        + (nearest != null
                                ? "did you mean `" + nearest + "`?"
                                : names.isEmpty()
                                        ? "the workers are `W1` to `W" + staff.size() + "`"
                                        : "the workers are listed in line "
                                                + staff.source().line()));
    }

    /** Counted from 0. */
    int dayIn(Horizon horizon) throws Misfit {
        LocalDate start = horizon.start();
        String range = "from 1 to " + horizon.days();
        String advice = start == null
                ? "give a day's number " + range
                : "give a date from " + start + " to " + start.plusDays(horizon.days() - 1L) + ", or a day's number "
                        + range;
        long index;
        try {
            FirstOpenDay given = FirstOpenDay.parse(day);
            LocalDate date = given.date();
            if (date == null) {
                index = day.isBlank() ? -1 : given.number() - 1;
            } else if (start == null) {
                throw new Misfit(Code.NOT_APPLICABLE, "this roster has no dates; " + advice);
            } else {
                index = date.toEpochDay() - start.toEpochDay();
            }
        } catch (IllegalArgumentException e) {
            index = -1;
        }
        if (index < 0 || index >= horizon.days()) {
            throw new Misfit(Code.BAD_VALUE, "`" + day + "` is not a day of this roster; " + advice);
        }
        return (int) index;
    }
}
