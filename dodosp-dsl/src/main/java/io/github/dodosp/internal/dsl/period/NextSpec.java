package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.source.Edit;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The edits that make a spec that of the next period, and what there is to say of them. */
public final class NextSpec {
    private static final int WEEK = 7;

    private final Roster roster;
    private final NextPeriod next;
    private final Rewriter rewriter;
    private final Remarks remarks = new Remarks();
    private final List<Edit> edits;

    /**
     * @param reading one that has a roster
     * @param workers how many the committed schedule has
     * @param prunes whether a past date also leaves a line that stays for its other days
     */
    public NextSpec(Reading reading, NextPeriod next, int workers, boolean prunes) {
        this.roster = Objects.requireNonNull(reading.roster());
        this.next = next;
        rewriter = Rewriter.of(reading);
        moveDays();
        find(Statement.Title.class).ifPresent(this::moveTitle);
        if (!roster.edges().wraps()) {
            continueFrom(
                    String.valueOf(SpecFiles.lockOf(reading.inputs().get(0)).getFileName()), workers);
        }
        new DatedEntries(
                        roster.horizon(),
                        next.horizon(),
                        Objects.requireNonNull(reading.tables()).calendar(),
                        rewriter,
                        remarks,
                        prunes)
                .move(rewriter.document.statements(), DatedTables.move(reading, rewriter, remarks));
        edits = rewriter.edits();
    }

    public List<Edit> edits() {
        return edits;
    }

    public Remarks remarks() {
        return remarks;
    }

    private <T extends Statement> Optional<T> find(Class<T> kind) {
        return rewriter.document.statements().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    private void moveDays() {
        Statement days = find(Statement.Days.class).orElseThrow();
        LocalDate first = next.horizon().start();
        int count = next.horizon().days();
        if (first == null) {
            rewriter.set(days, Integer.toString(count));
            if (roster.days() % WEEK != 0) {
                remarks.note(
                        days.excerpt(),
                        "a roster without dates starts on a Monday, and this one does not end on a Sunday; give it dates if weekdays matter");
            }
        } else {
            rewriter.set(
                    days,
                    days.excerpt().text().contains("..")
                            ? first + ".." + first.plusDays(count - 1L)
                            : count + " from " + first);
        }
    }

    private void moveTitle(Statement.Title title) {
        String moved = new PeriodNames(roster.horizon(), next).moved(title.title());
        if (!moved.equals(title.title())) {
            rewriter.setTitle(title, moved);
            remarks.note(title.excerpt(), "the title is now " + Spelling.inQuotes(moved));
        }
    }

    private void continueFrom(String schedule, int workers) {
        Statement staff = find(Statement.Workers.class).orElseThrow();
        if (roster.staff().minimal()) {
            rewriter.set(staff, Integer.toString(workers));
            remarks.note(staff.excerpt(), "`minimal` is now " + workers + ", since these workers go on");
        }
        Optional<Statement.Continues> earlier = find(Statement.Continues.class);
        boolean wholeWeeks = earlier.map(Statement.Continues::wholeWeeks).orElse(false) || cutsCountedWeek();
        String value = Spelling.inQuotes(schedule) + (wholeWeeks ? " with weeks" : "");
        if (earlier.isPresent()) {
            rewriter.set(earlier.get(), value);
        } else {
            rewriter.addAfter(find(Statement.Days.class).orElseThrow(), Statement.Keyword.CONTINUES.word(), value);
        }
    }

    /** A rule for each week would otherwise hold for each part of the week that both periods share. */
    private boolean cutsCountedWeek() {
        return next.horizon().startOfWeek(0) < 0
                && roster.staff().cohorts().stream()
                        .flatMap(cohort -> cohort.rules().bounds().stream())
                        .anyMatch(bound -> bound.measure().countsWeeks());
    }
}
