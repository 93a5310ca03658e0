package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.WeekendDays;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.Span;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line outside any block, with the entries of the block that it heads. */
public sealed interface Statement {
    Keyword keyword();

    Excerpt excerpt();

    /** The words that a statement starts with. */
    enum Keyword {
        ROSTER("roster"),
        DAYS("days"),
        WORKERS("workers"),
        EDGES("edges"),
        WEEK("week starts"),
        WEEKEND("weekend"),
        DATES("dates"),
        DATES_FROM("dates from"),
        GROUP("group"),
        CONTINUES("continues"),
        LEAVE_FROM("leave from"),
        REQUESTS_FROM("requests from"),
        REQUESTS("requests"),
        BOUNDS("bounds"),
        WORKER("worker"),
        SHIFTS("shifts"),
        SHIFT_GROUP("shift group"),
        LEAVE_COUNTS("leave counts"),
        ZONE("zone"),
        APART("apart");

        private final String word;

        Keyword(String word) {
            this.word = word;
        }

        /** As a spec writes it. */
        public String word() {
            return word;
        }

        /** Whether the statement heads a block. */
        public boolean headsBlock() {
            return this == REQUESTS || this == BOUNDS || this == WORKER || this == SHIFTS;
        }

        /** Whether a spec may have more than one. */
        public boolean repeats() {
            return headsBlock()
                    || this == DATES
                    || this == DATES_FROM
                    || this == GROUP
                    || this == LEAVE_FROM
                    || this == REQUESTS_FROM
                    || this == SHIFT_GROUP
                    || this == APART;
        }
    }

    /** {@code roster "Title"}. */
    record Title(String title, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.ROSTER;
        }
    }

    /** {@code days}, in any of its forms. */
    record Days(Horizon horizon, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.DAYS;
        }
    }

    /**
     * {@code workers}, with no names where it gives a count.
     *
     * @param count 1 where it is {@code minimal}
     * @param value all that follows the keyword
     */
    record Workers(int count, List<Name> names, boolean minimal, Span value, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.WORKERS;
        }
    }

    /** {@code edges}. */
    record EdgesChoice(Edges edges, Span value, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.EDGES;
        }
    }

    /** {@code week starts}. */
    record WeekStart(DayOfWeek day, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.WEEK;
        }
    }

    /** {@code weekend fri..sat}. */
    record Weekend(WeekendDays days, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.WEEKEND;
        }
    }

    /** {@code dates NAME: DAYS}. */
    record Dates(Name name, List<DayItem> days, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.DATES;
        }
    }

    /** {@code dates NAME from "file"}, and its options. */
    record DatesFrom(Name name, Name file, TableOptions options, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.DATES_FROM;
        }
    }

    /** {@code group NAME: A, B}. */
    record Members(Name group, List<Name> names, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.GROUP;
        }
    }

    /**
     * {@code shifts}, {@code requests}, {@code bounds} or {@code worker NAME}, with those of its entries that could be read.
     *
     * @param kind after {@code requests on}
     * @param name the worker or group that the block is for, or null if it is for all
     * @param braces from the opening brace to the closing one
     */
    record Block(
            Keyword keyword,
            @Nullable Name kind,
            @Nullable Name name,
            List<Entry> entries,
            Span braces,
            Excerpt excerpt)
            implements Statement {}

    /** {@code requests from "file.csv"}, and its options. */
    record RequestsFrom(@Nullable Name kind, @Nullable Name group, Name file, TableOptions options, Excerpt excerpt)
            implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.REQUESTS_FROM;
        }
    }

    /** {@code leave from "file.csv"}, and its options. */
    record LeaveFrom(Name file, TableOptions options, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.LEAVE_FROM;
        }
    }

    /** {@code continues "january.lock.csv"}. */
    record Continues(Name file, boolean wholeWeeks, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.CONTINUES;
        }
    }

    /** {@code shift group NAME: A, B}. */
    record ShiftGroup(Name name, List<Name> members, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.SHIFT_GROUP;
        }
    }

    /** {@code leave counts 7h30}, with no days unless {@code during} follows. */
    record LeaveCounts(int minutes, List<DayItem> days, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.LEAVE_COUNTS;
        }
    }

    /** {@code zone Europe/London}. */
    record Zone(ZoneId zone, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.ZONE;
        }
    }

    /** {@code apart: A, B}. */
    record Apart(List<Name> names, Strength strength, Excerpt excerpt) implements Statement {
        @Override
        public Keyword keyword() {
            return Keyword.APART;
        }
    }

    /** A statement whose fault has been reported. It is kept so that nobody is told as well that it is missing. */
    record Faulty(Keyword keyword, Excerpt excerpt) implements Statement {}
}
