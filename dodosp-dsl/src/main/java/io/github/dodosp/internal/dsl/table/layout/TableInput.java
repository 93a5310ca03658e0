package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;

/**
 * One statement's table, with all that reading it needs.
 *
 * @param file its path as the spec writes it
 * @param inSpec takes what is wrong with the statement, or needs a choice there
 */
public record TableInput(
        Name file, TableOptions options, TableFile sheet, Horizon horizon, Problems inSpec, TableLog log) {

    public static final String UTC_WARNING =
            "these times are in UTC, and their dates are taken as written, which may be a day out where the roster is; "
                    + write("zone Europe/Berlin") + ", with your own zone";

    /** Takes what is wrong in the table itself. */
    public Problems problems() {
        return sheet.problems();
    }

    /** Reports a fault of the table as a whole. The cause follows its name. */
    public void refuse(String cause) {
        inSpec.error(Code.TABLE, file.span(), Problems.quote(file.text()) + " " + cause);
    }

    public boolean isInside(int day) {
        return day >= 0 && day < horizon.days();
    }

    /** A day as a spec writes it. It may be outside the roster. */
    public String name(int day) {
        return horizon.date(day).map(LocalDate::toString).orElse("day " + (day + 1));
    }

    public String name(int first, int last) {
        return name(first) + (first == last ? "" : ".." + name(last).replace("day ", ""));
    }

    /** A month may well have no holiday, but a list with none in the roster's years is out of date. */
    public static void warnOfOtherYears(Name file, LocalDate start, Problems inSpec) {
        inSpec.warning(
                Code.NO_EFFECT,
                file.span(),
                Problems.quote(file.text()) + " has no day in " + start.getYear() + "; it may be out of date");
    }

    /** Tells the user to write one of these options. */
    public static String write(String... options) {
        return "write `" + String.join("` or `", options) + "` after the quoted path";
    }

    /** Text as a spec quotes it. */
    public static String inQuotes(String text) {
        return Spelling.inQuotes(text);
    }
}
