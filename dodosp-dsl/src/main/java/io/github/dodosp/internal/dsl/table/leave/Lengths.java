package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.model.basic.Horizon;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column that says how many days each spell has, as evidence for where the spells end. */
final class Lengths {
    private static final Pattern AMOUNT = Pattern.compile("\\d{1,6}(?:[.,]\\d{1,6})?");

    private Lengths() {}

    /** The number that a cell starts with, or -1. */
    static double amount(String cell) {
        Matcher amount = AMOUNT.matcher(cell);
        return amount.lookingAt() ? Double.parseDouble(amount.group().replace(',', '.')) : -1;
    }

    /** Whether an amount is the number of these days, or of those among them that are not of a weekend. */
    static boolean counts(double amount, int first, int last, Horizon horizon) {
        int days = last - first + 1;
        int working = days / 7 * (7 - horizon.weekend().length());
        for (int day = first + days / 7 * 7; day <= last; day++) {
            working += horizon.isWeekend(day) ? 0 : 1;
        }
        return amount == days || amount == working;
    }
}
