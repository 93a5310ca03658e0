package io.github.dodosp.internal.report.file;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.html.RosterPage;
import io.github.dodosp.internal.report.ics.Calendars;
import io.github.dodosp.internal.report.ics.EventRevisions;
import io.github.dodosp.internal.report.markdown.MarkdownReport;
import io.github.dodosp.internal.report.xlsx.Workbooks;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A kind of file that {@code generate} writes. A writer and its library are loaded only when it is called. */
public enum Format {
    CSV("csv", ".schedule.csv", "worker,"),
    ICS("ics", "", Calendars.OPENING),
    XLSX("xlsx", ".xlsx", "PK"),
    MD("md", ".md", MarkdownReport.OPENING),
    HTML("html", ".html", RosterPage.OPENING),
    JSON("json", ".json", "{\"format\":1,\"file\":");

    private final String word;
    private final String suffix;
    private final String opening;

    Format(String word, String suffix, String opening) {
        this.word = word;
        this.suffix = suffix;
        this.opening = opening;
    }

    /**
     * The format that a user's word names.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Format named(String word) {
        StringJoiner known = new StringJoiner(", ");
        for (Format format : values()) {
            if (format.word.equalsIgnoreCase(word.strip())) {
                return format;
            }
            known.add(format.word());
        }
        throw new IllegalArgumentException("\"" + word + "\" is not a format. The formats are: " + known + ".");
    }

    /** As options spell it, in every release. */
    public String word() {
        return word;
    }

    /** Whether it is a folder of files, whose names depend on the roster. */
    public boolean isFolder() {
        return this == ICS;
    }

    /** The ASCII text that every file of this format ends with, where its opening is not enough to tell it by. */
    public String closing() {
        return this == XLSX ? Workbooks.SIGNATURE : "";
    }

    /** What follows the spec's name in the name of the file or folder. */
    public String suffix() {
        return suffix;
    }

    /** The ASCII text that every file of this format starts with, by which it is told from a stranger. */
    public String opening() {
        return opening;
    }

    /** Whether it has anything to write for a spec of this status. */
    public boolean covers(Status status) {
        return switch (this) {
            case CSV, ICS, XLSX -> status == Status.FEASIBLE;
            case MD, HTML -> status != Status.INVALID;
            case JSON -> true;
        };
    }

    /** Why a result that it covers cannot be written all the same, or null if it can. */
    public @Nullable String refusal(Result result) {
        if (!(result.answer() instanceof Result.Solved solved
                && solved.verdict() instanceof Verdict.Feasible feasible)) {
            return null;
        }
        return switch (this) {
            case CSV, HTML -> pastCellLimit(solved);
            case ICS -> solved.isPastCellLimit() ? pastCellLimit(solved) : Calendars.refusal(solved.roster());
            case XLSX ->
                solved.isPastCellLimit()
                        ? pastCellLimit(solved)
                        : Workbooks.refusal(solved.roster(), feasible.schedule());
            case MD, JSON -> null;
        };
    }

    private static @Nullable String pastCellLimit(Result.Solved solved) {
        return solved.isPastCellLimit()
                ? "the schedule is past the limit of 50,000,000 cells. The JSON result has it in compact form."
                : null;
    }

    /**
     * What shapes the files besides the result.
     *
     * @param folder taken off the front of every path in them
     * @param bom whether the CSV starts with a byte-order mark
     * @param spellings for each worker, the spelling of the name from which its calendar's address and UIDs are made
     * @param revisions for the name of a calendar's file, what it has published so far
     */
    public record Options(
            String folder, boolean bom, IntFunction<String> spellings, Function<String, EventRevisions> revisions) {
        /** For a folder that has no calendars yet. */
        public Options(String folder, boolean bom, IntFunction<String> spellings) {
            this(folder, bom, spellings, file -> EventRevisions.FIRST);
        }
    }

    /** Its files. */
    public List<OutputFile> documents(Result result, Options options) {
        String folder = options.folder();
        if (this == CSV && options.bom()) {
            return List.of(new OutputFile(suffix, stream -> {
                stream.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
                write(result, folder, stream);
            }));
        }
        if (this != ICS && this != XLSX) {
            return List.of(new OutputFile(suffix, stream -> write(result, folder, stream)));
        }
        Result.Solved solved = (Result.Solved) result.answer();
        Roster roster = solved.roster();
        Schedule schedule = Objects.requireNonNull(solved.schedule());
        if (this == XLSX) {
            return List.of(new OutputFile(suffix, stream -> Workbooks.write(roster, schedule, stream)));
        }
        String spec = result.file().substring(folder.length());
        return IntStream.range(0, roster.workers())
                .mapToObj(worker -> {
                    String spelling = options.spellings().apply(worker);
                    String file = Calendars.fileName(spelling);
                    return new OutputFile(
                            "/" + file,
                            stream -> Calendars.write(
                                    spec,
                                    roster,
                                    schedule,
                                    worker,
                                    spelling,
                                    options.revisions().apply(file),
                                    stream));
                })
                .toList();
    }

    /** Writes a format that is one file of text, with {@code folder} taken off the front of every path in it. */
    public void write(Result result, String folder, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        write(result, folder, out);
        out.flush();
    }

    public void write(Result result, String folder, Writer out) throws IOException {
        if (this == JSON) {
            JsonResult.write(result, new JsonResult.Options(true, false, folder), out);
        } else if (this == HTML) {
            RosterPage.write(result, out);
        } else if (this == MD) {
            MarkdownReport.write(result, out);
        } else if (this == CSV
                && result.answer() instanceof Result.Solved solved
                && solved.verdict() instanceof Verdict.Feasible feasible) {
            CsvSchedule.write(solved.roster(), feasible.schedule(), out);
        } else {
            throw new IllegalStateException(result.file() + " has no text to write as " + this);
        }
    }
}
