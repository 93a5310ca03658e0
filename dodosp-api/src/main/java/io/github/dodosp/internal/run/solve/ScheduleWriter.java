package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.schedule.ScheduleEditor;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.file.CsvSchedule;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the bytes of a committed schedule, and gives none that the reader would not read as that schedule. */
public final class ScheduleWriter {
    /** Leaves room for names and notes below the limit on files. */
    private static final long MOST_BYTES = 15L << 20;

    private static final String TOO_LARGE = "it would be above the limit of " + Limits.MEGABYTES + " MB";

    private static final String LETTER_BESIDE_MARK =
            "it would have no shift but `L` beside past days that are only marked as on, and `L` would then be read as leave;"
                    + " write `leave` for leave and a shift for every mark such as `X`, and run update again";

    private static final String UNREAD = "it could not be read back";

    private final Path path;
    private final String file;
    private final Roster roster;
    private final Schedule schedule;
    private final int from;
    private final List<Diagnostic> diagnostics;

    /** Why the bytes that were last tried will not do. */
    private String fault = "";

    /** @param file the path as it is shown */
    public ScheduleWriter(
            Path path, String file, Roster roster, Schedule schedule, int from, List<Diagnostic> diagnostics) {
        this.path = path;
        this.file = file;
        this.roster = roster;
        this.schedule = schedule;
        this.from = from;
        this.diagnostics = diagnostics;
    }

    /** Why no schedule of this roster could be read back, or null. It needs no schedule, and so saves the search. */
    static @Nullable String refusal(Roster roster) {
        String start = "this schedule is too large to commit: its file would be above the limit of ";
        if ((2L * roster.days() + 16) * (roster.workers() + 5L) > MOST_BYTES) {
            return start + Limits.MEGABYTES + " MB";
        }
        return roster.workers() >= Limits.ROWS ? start + Limits.show(Limits.ROWS) + " rows, its header included" : null;
    }

    /** A new file. Returns null after reporting why there can be none. */
    @Nullable
    public ScheduleBytes create() {
        if (namesAreTooLong()) {
            return refuse(TOO_LARGE);
        }
        String text = CsvSchedule.text(roster, schedule);
        // Without the mark, Excel takes UTF-8 for the system's code page.
        String mark = text.chars().allMatch(sign -> sign < 0x80) ? "" : "\uFEFF";
        CommittedScheduleFile read = readBack((mark + text).getBytes(StandardCharsets.UTF_8));
        return read == null ? refuse(fault) : new ScheduleBytes(null, read.text());
    }

    /** The same for an edit of the file that there is. */
    @Nullable
    ScheduleBytes edit(CommittedScheduleFile lock) {
        if (namesAreTooLong()) {
            return refuse(TOO_LARGE);
        }
        String name = unwritableName(lock);
        if (name != null) {
            return refuse("the file is in " + lock.text().charset() + ", which cannot hold the name "
                    + Problems.quote(name) + "; save it as UTF-8 (in Excel, as CSV UTF-8) and run update again");
        }
        CommittedScheduleFile read = readBack(lock.edited(schedule, ScheduleEditor.Headings.OWN, CsvSchedule::asText));
        if (read == null) {
            read = readBack(lock.edited(schedule, ScheduleEditor.Headings.PLAIN, CsvSchedule::asText));
            if (read == null) {
                return refuse(fault.startsWith(UNREAD) ? obstacle(lock) : fault);
            }
            report(
                    Diagnostic.Severity.WARNING,
                    "update wrote out the headings of the days, since in their own style they would be misread");
        }
        diagnostics.addAll(lock.reviewEdit(read));
        return new ScheduleBytes(lock.text(), read.text());
    }

    private String obstacle(CommittedScheduleFile lock) {
        return Objects.requireNonNullElse(
                lock.obstacle(schedule),
                "in its layout, " + fault
                        + "; make the change by hand, or move the file away and run update again for a plain grid");
    }

    /** Found before the bytes are made, since long names of shifts could make them fill the memory. */
    private boolean namesAreTooLong() {
        return shiftsWorked().mapToLong(String::length).sum() > Limits.MEGABYTES << 20;
    }

    /** A name for each cell that has one. */
    private Stream<String> shiftsWorked() {
        Shifts shifts = roster.shifts();
        return IntStream.range(0, shifts.areDeclared() ? roster.workers() : 0)
                .mapToObj(schedule::line)
                .flatMap(line -> line.on().stream()
                        .mapToObj(day -> shifts.of(line.value(day)).name()));
    }

    private @Nullable String unwritableName(CommittedScheduleFile lock) {
        CharsetEncoder encoder = lock.text().charset().newEncoder();
        Map<Integer, String> spellings = lock.spellings();
        Stream<String> workers = IntStream.range(0, roster.staff().names().size())
                .filter(worker -> !spellings.containsKey(worker))
                .mapToObj(roster.staff()::name);
        return Stream.concat(workers, shiftsWorked().distinct())
                .filter(name -> !encoder.canEncode(name))
                .findFirst()
                .orElse(null);
    }

    private @Nullable CommittedScheduleFile readBack(byte[] bytes) {
        if (bytes.length > Limits.MEGABYTES << 20) {
            fault = TOO_LARGE;
            return null;
        }
        List<Diagnostic> found = new ArrayList<>();
        String cause;
        try {
            CommittedScheduleFile read =
                    CommittedScheduleFile.parse(path, file, TextFile.of(bytes), roster, from, found);
            if (read != null && read.readsShiftAsLeave()) {
                fault = LETTER_BESIDE_MARK;
                return null;
            }
            if (read != null && isTheSchedule(read)) {
                return read;
            }
            cause = read != null
                    ? difference(read)
                    : found.stream()
                            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                            .map(each -> "on line " + each.line() + ", " + each.message())
                            .findFirst()
                            .orElseThrow();
        } catch (TextFile.Unreadable e) {
            cause = e.reason();
        }
        fault = UNREAD + " (" + cause + ")";
        return null;
    }

    private boolean isTheSchedule(CommittedScheduleFile read) {
        return read.isCurrent()
                && read.plan().leavers().equals(schedule.leavers())
                && IntStream.range(0, roster.workers())
                        .allMatch(worker -> read.plan().line(worker).equals(schedule.line(worker)));
    }

    private String difference(CommittedScheduleFile read) {
        Map<Integer, CommittedSchedule.Row> rows = read.plan().rows();
        return IntStream.range(0, roster.workers())
                .filter(worker -> !rows.containsKey(worker))
                .mapToObj(worker -> "the name " + Problems.quote(roster.staff().name(worker)) + " would be lost")
                .findFirst()
                .or(() -> IntStream.range(0, roster.workers())
                        .filter(worker -> !read.plan().line(worker).equals(schedule.line(worker)))
                        .mapToObj(worker ->
                                "the days of " + Problems.quote(roster.staff().name(worker)) + " would be misread")
                        .findFirst())
                .orElse("it would be read as another schedule");
    }

    private @Nullable ScheduleBytes refuse(String reason) {
        report(Diagnostic.Severity.ERROR, "update did not write this file: " + reason);
        return null;
    }

    private void report(Diagnostic.Severity severity, String message) {
        diagnostics.add(Diagnostic.ofFile(severity, Code.FILE, file, message));
    }
}
