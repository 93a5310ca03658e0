package io.github.dodosp.internal.report.file;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A kind of file that {@code generate} writes. A writer and its library are loaded only when it is called. */
public enum Format {
    CSV(".schedule.csv", "worker,"),
    JSON(".json", "{\"format\":1,\"file\":");

    private final String suffix;
    private final String opening;

    Format(String suffix, String opening) {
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
            if (format.name().equalsIgnoreCase(word.strip())) {
                return format;
            }
            known.add(format.name().toLowerCase(Locale.ROOT));
        }
        throw new IllegalArgumentException("\"" + word + "\" is not a format. The formats are: " + known + ".");
    }

    /** What follows the spec's name in the file's. */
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
            case CSV -> status == Status.FEASIBLE;
            case JSON -> true;
        };
    }

    /** Why a result that it covers cannot be written all the same, or null if it can. */
    public @Nullable String refusal(Result result) {
        if (!(result.answer() instanceof Result.Solved solved) || solved.schedule() == null) {
            return null;
        }
        return switch (this) {
            case CSV -> pastCellLimit(solved);
            case JSON -> null;
        };
    }

    private static @Nullable String pastCellLimit(Result.Solved solved) {
        return solved.isPastCellLimit()
                ? "the schedule is past the limit of 50,000,000 cells. The JSON result has it in compact form."
                : null;
    }

    /** Its files, with {@code folder} taken off the front of every path in them. */
    public List<Document> documents(Result result, String folder) {
        return List.of(new Document(suffix, stream -> write(result, folder, stream)));
    }

    /** Writes the file, with {@code folder} taken off the front of every path in it. */
    public void write(Result result, String folder, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        write(result, folder, out);
        out.flush();
    }

    public void write(Result result, String folder, Writer out) throws IOException {
        if (this == JSON) {
            JsonResult.write(result, new JsonResult.Options(true, false, folder), out);
        } else if (result.answer() instanceof Result.Solved solved
                && solved.verdict() instanceof Verdict.Feasible feasible) {
            CsvSchedule.write(solved.roster(), feasible.schedule(), out);
        } else {
            throw new IllegalStateException(result.file() + " has no schedule to write");
        }
    }
}
