package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.resolve.Calendar;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Takes what is past out of the entries of a spec, and gives the rest their new day numbers. */
final class DatedEntries {
    private static final int WEEK = 7;

    private final Horizon now;
    private final Horizon next;
    private final Calendar calendar;
    private final MovedDays days;
    private final Rewriter rewriter;
    private final Remarks remarks;
    private final boolean prunes;

    /** @param prunes whether a past date also leaves a line that stays for its other days */
    DatedEntries(Horizon now, Horizon next, Calendar calendar, Rewriter rewriter, Remarks remarks, boolean prunes) {
        this.now = now;
        this.next = next;
        this.calendar = calendar;
        this.days = new MovedDays(now, rewriter);
        this.rewriter = rewriter;
        this.remarks = remarks;
        this.prunes = prunes;
    }

    /** @param dropped the statements that have been taken out already */
    void move(List<Statement> statements, List<Statement> dropped) {
        endNames(statements, dropped);
        for (Statement statement : statements) {
            if (statement instanceof Statement.Dates dates && now.start() != null && !isPastWithoutDates(dates)) {
                keepAll(dates.days());
            } else if (statement instanceof Statement.Dates dates) {
                move(dates.excerpt(), "", dates.days());
            } else if (statement instanceof Statement.LeaveCounts counts) {
                move(counts.excerpt(), "", counts.days());
            } else if (statement instanceof Statement.Block block) {
                int stay = 0;
                for (Entry entry : block.entries()) {
                    stay += move(entry, block) ? 1 : 0;
                }
                if (stay == 0 && !block.entries().isEmpty()) {
                    rewriter.removeBlock(block);
                }
                noteOwnTotals(block);
            }
        }
    }

    /** A list of holidays stays when it is past, to be added to. Day numbers and tables of them cannot, and their name goes too. */
    private void endNames(List<Statement> statements, List<Statement> dropped) {
        Map<String, List<Statement>> byName = new LinkedHashMap<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Dates || statement instanceof Statement.DatesFrom) {
                byName.computeIfAbsent(Spelling.key(name(statement).text()), first -> new ArrayList<>())
                        .add(statement);
            }
        }
        boolean more = true;
        while (more) {
            more = false;
            for (List<Statement> own : byName.values()) {
                more |= own.stream()
                                .allMatch(each -> dropped.contains(each)
                                        || (each instanceof Statement.Dates dates && isPastWithoutDates(dates)))
                        && days.end(name(own.get(0)));
            }
        }
    }

    private static Name name(Statement statement) {
        return statement instanceof Statement.Dates dates ? dates.name() : ((Statement.DatesFrom) statement).name();
    }

    private boolean isPastWithoutDates(Statement.Dates dates) {
        return dates.days().stream()
                .allMatch(item -> days.isPast(item) && (now.start() == null || item instanceof DayItem.Named));
    }

    /** One who has leave often gets a lower total beside it, which would now be too low. */
    private void noteOwnTotals(Statement.Block block) {
        boolean hadLeave = block.entries().stream()
                .anyMatch(entry -> entry instanceof Entry.FixedDays fixed
                        && fixed.kind() == FixedDayRule.Kind.LEAVE
                        && fixed.days().stream().anyMatch(days::isPast));
        for (Entry entry : hadLeave ? block.entries() : List.<Entry>of()) {
            if (entry instanceof Entry.Limit limit
                    && limit.use().words().startsWith("total ")
                    && limit.days().isEmpty()) {
                remarks.note(
                        limit.excerpt(),
                        Problems.quote(limit.excerpt().text()) + " stays for "
                                + Objects.requireNonNull(block.name()).text()
                                + "; change it if it allowed for the leave that is past");
            }
        }
    }

    /** Returns whether the entry stays. */
    private boolean move(Entry entry, Statement.Block block) {
        String owner = block.keyword() == Statement.Keyword.WORKER
                ? "for " + Objects.requireNonNull(block.name()).text()
                : block.excerpt().text();
        if (entry instanceof Entry.Before) {
            return leaveOut(entry.excerpt(), owner, List.of());
        }
        if (entry instanceof Entry.Employed employed) {
            employment(employed, owner);
            return true;
        }
        if (entry instanceof Entry.Request request && request.ranges().size() > 1) {
            return rangeForEachDay(request, owner);
        }
        if (entry instanceof Entry.Request
                && entry.days().size() == 1
                && isWholePeriod(entry.days().get(0))) {
            DayItem item = entry.days().get(0);
            String all = item instanceof DayItem.Dates
                    ? next.date(0).orElseThrow() + ".."
                            + next.date(next.days() - 1).orElseThrow()
                    : "day 1.." + next.days();
            rewriter.rewrite(List.of(new Rewriter.Item(item.span(), all)));
            remarks.note(entry.excerpt(), "this request was for the whole period, and is now for " + all);
            return true;
        }
        return move(entry.excerpt(), owner, entry.days());
    }

    private boolean isWholePeriod(DayItem item) {
        return (item instanceof DayItem.Dates || item instanceof DayItem.Numbers)
                && calendar.firstDay(item) == 0
                && calendar.size(item) == now.days();
    }

    private boolean move(Excerpt phrase, String owner, List<DayItem> items) {
        if (items.isEmpty()) {
            return true;
        }
        if (items.stream().allMatch(days::isPast)) {
            return leaveOut(phrase, owner, items);
        }
        rewrite(phrase, owner, items, item -> days.isPast(item) && (prunes || !(item instanceof DayItem.Dates)));
        return true;
    }

    private void rewrite(Excerpt phrase, String owner, List<DayItem> items, Predicate<DayItem> goes) {
        rewriter.rewrite(items.stream()
                .map(item -> new Rewriter.Item(item.span(), goes.test(item) ? null : days.text(item)))
                .toList());
        String past = items.stream().filter(goes).map(days::written).collect(Collectors.joining(", "));
        if (!past.isEmpty()) {
            remarks.leftOut(phrase, owner, past + " of " + Problems.quote(phrase.text()));
        }
    }

    private boolean leaveOut(Excerpt phrase, String owner, List<DayItem> items) {
        rewriter.remove(phrase, items.stream().map(DayItem::span).toList());
        remarks.leftOut(phrase, owner, phrase.text());
        return false;
    }

    private void keepAll(List<DayItem> items) {
        rewriter.rewrite(items.stream()
                .map(item -> new Rewriter.Item(
                        item.span(), item instanceof DayItem.Named && days.isPast(item) ? null : days.asDates(item)))
                .toList());
    }

    /** Without this entry, one who has left would be back. */
    private void employment(Entry.Employed entry, String owner) {
        boolean ended = entry.days().stream().allMatch(days::isPast);
        if (ended) {
            remarks.note(entry.excerpt(), "employment has ended " + owner + ", who gets no shifts and can be deleted");
        }
        if (now.start() != null && !(ended && entry.days().stream().allMatch(DayItem.Named.class::isInstance))) {
            keepAll(entry.days());
        } else if (ended) {
            Span start = entry.excerpt().span();
            rewriter.replace(
                    new Span(start.line(), start.column(), start.line(), start.column() + "employed".length()),
                    "leave");
            rewriter.rewrite(entry.days().stream()
                    .map(item -> new Rewriter.Item(
                            item.span(), item.equals(entry.days().get(0)) ? "daily" : null))
                    .toList());
        } else {
            move(entry.excerpt(), owner, entry.days());
        }
    }

    private boolean rangeForEachDay(Entry.Request request, String owner) {
        List<RangeValue> ranges = request.ranges();
        if (request.days().get(0) instanceof DayItem.Daily) {
            repeat(request);
            return true;
        }
        // An open end has ranges only up to the end of this period.
        Predicate<DayItem> goes = item -> days.isPast(item) || (item instanceof DayItem.Open open && open.onwards());
        if (request.days().stream().allMatch(goes)) {
            return leaveOut(request.excerpt(), owner, request.days());
        }
        Predicate<DayItem> pruned = goes.and(item -> prunes || !(item instanceof DayItem.Dates));
        rewrite(request.excerpt(), owner, request.days(), pruned);
        List<Rewriter.Item> kept = new ArrayList<>();
        for (DayItem item : request.days()) {
            int lost = pruned.test(item) ? calendar.size(item) : days.lost(item);
            for (int place = 0; place < calendar.size(item); place++) {
                Span span = ranges.get(kept.size()).span();
                kept.add(new Rewriter.Item(span, place < lost ? null : rewriter.text.text(span)));
            }
        }
        rewriter.rewrite(kept);
        return true;
    }

    /** Each day gets the range of the day a whole number of weeks before it. */
    private void repeat(Entry.Request request) {
        List<RangeValue> ranges = request.ranges();
        int cycle = now.days() < WEEK ? now.days() : now.days() / WEEK * WEEK;
        if (cycle == now.days() && next.days() == now.days()) {
            return;
        }
        List<String> moved = IntStream.range(0, next.days())
                .mapToObj(day -> rewriter.text.text(
                        ranges.get(now.start() == null ? day % cycle : now.days() - cycle + day % cycle)
                                .span()))
                .toList();
        Span first = ranges.get(0).span();
        rewriter.replace(first.through(ranges.get(ranges.size() - 1).span()), String.join(", ", moved));
        remarks.note(request.excerpt(), "`daily` has a range for each day; these now repeat after " + cycle + " days");
    }
}
