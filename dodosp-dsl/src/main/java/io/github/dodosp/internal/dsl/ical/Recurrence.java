package io.github.dodosp.internal.dsl.ical;

import io.github.dodosp.internal.dsl.text.Limits;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmfs.rfc5545.DateTime;
import org.dmfs.rfc5545.recur.InvalidRecurrenceRuleException;
import org.dmfs.rfc5545.recur.RecurrenceRule;
import org.dmfs.rfc5545.recur.RecurrenceRuleIterator;

/** Gives the times of an {@code RRULE} by the clock of its start, with lib-recur. One object counts the work for one file. */
final class Recurrence {

    private static final int MOST_STEPS = 1_000_000;
    private static final Pattern END = Pattern.compile("(?:^|;)(UNTIL|COUNT)=([^;]*)");

    /** Tells whether a time by the start's clock is after a rule's {@code UNTIL}. */
    interface Cutoff {
        boolean isAfter(LocalDateTime local, EventTime until) throws BadValue;
    }

    private int steps;

    /** The times after the start that lie from {@code from} to {@code to}. The start is the first of a {@code COUNT}. */
    List<LocalDateTime> times(Property rule, LocalDateTime start, LocalDateTime from, LocalDateTime to, Cutoff cutoff)
            throws BadValue {
        // The library wants the start and the end in one zone, and does not count a start that is off the pattern.
        String text = rule.value().toUpperCase(Locale.ROOT).replace("\\", "").replace(" ", "");
        EventTime until = null;
        int count = Integer.MAX_VALUE;
        for (Matcher end = END.matcher(text); end.find(); ) {
            if (end.group(1).equals("UNTIL")) {
                until = EventTime.of(end.group(2), rule);
            } else if (end.group(2).matches("0*[1-9]\\d{0,8}")) {
                count = Integer.parseInt(end.group(2));
            } else {
                throw new BadValue(rule.span(), "expected a number from 1 after `COUNT=`");
            }
        }
        List<LocalDateTime> times = new ArrayList<>();
        try {
            String pattern = END.matcher(text).replaceAll("").replaceAll("^;+|;+$", "");
            RecurrenceRuleIterator each =
                    new RecurrenceRule(pattern, RecurrenceRule.RfcMode.RFC2445_STRICT).iterator(floating(start));
            // Skipping ahead is not counted, and by hours or less it can take very long.
            if (count == Integer.MAX_VALUE && from.isAfter(start) && !pattern.matches(".*(HOUR|MINUTE|SECOND).*")) {
                each.fastForward(floating(from));
            }
            for (int seen = 1; seen < count && each.hasNext(); ) {
                LocalDateTime time = LocalDateTime.ofEpochSecond(each.nextMillis() / 1_000, 0, ZoneOffset.UTC);
                if (time.isAfter(to) || (until != null && cutoff.isAfter(time, until))) {
                    break;
                }
                if (++steps > MOST_STEPS) {
                    throw new BadValue(
                            rule.span(),
                            "the events of this calendar repeat more often than the limit of " + Limits.show(MOST_STEPS)
                                    + " times in all");
                }
                seen += time.isAfter(start) ? 1 : 0;
                if (time.isAfter(start) && !time.isBefore(from)) {
                    times.add(time);
                }
            }
        } catch (InvalidRecurrenceRuleException | RuntimeException e) {
            // The library answers a rule that it cannot follow with unchecked exceptions of several kinds.
            throw new BadValue(rule.span(), "this rule for repeating is not valid, or gives no day: " + e.getMessage());
        }
        return times;
    }

    private static DateTime floating(LocalDateTime time) {
        return new DateTime(
                time.getYear(),
                time.getMonthValue() - 1,
                time.getDayOfMonth(),
                time.getHour(),
                time.getMinute(),
                time.getSecond());
    }
}
