package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.file.WrittenCsv;
import io.github.dodosp.internal.report.file.WrittenJson;
import io.github.dodosp.internal.report.html.WrittenPage;
import io.github.dodosp.internal.report.ics.WrittenCalendar;
import io.github.dodosp.internal.report.markdown.WrittenMarkdown;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.OutputOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells by its form whether a file that the manifest lacks was written for a spec. The first release kept no manifest,
 * and one can be lost when a folder is copied.
 */
final class UnlistedFiles {
    private static final String BOM = "\uFEFF";

    private final Spec spec;
    private final Result result;
    private final OutputOptions destination;
    private final List<String> workers = new ArrayList<>();

    UnlistedFiles(Spec spec, Result result, OutputOptions destination) {
        this.result = result;
        this.spec = spec;
        this.destination = destination;
    }

    /** The names in the calendars that have been recognised. */
    List<String> workers() {
        return workers;
    }

    Authorship judge(Format format, Path file) {
        if (format == Format.XLSX) {
            return isSignedWorkbook(file) ? Authorship.OURS : Authorship.FOREIGN;
        }
        String text = read(file, format.opening());
        if (text.isEmpty() || format == Format.CSV) {
            return csv(text);
        }
        String lines = text.replace("\r", "");
        return switch (format) {
            case ICS -> calendar(lines, file);
            case MD -> WrittenMarkdown.hasOurForm(lines) ? Authorship.OURS : Authorship.EDITED;
            case HTML -> WrittenPage.hasOurForm(lines) ? Authorship.OURS : Authorship.EDITED;
            default -> isForSpec(WrittenJson.parse(lines)) ? Authorship.OURS : Authorship.FOREIGN;
        };
    }

    private Authorship calendar(String text, Path file) {
        WrittenCalendar calendar = WrittenCalendar.parse(text);
        if (calendar == null) {
            return Authorship.EDITED;
        }
        String worker = calendar.worker(spec.name(), String.valueOf(file.getFileName()));
        if (worker == null) {
            return Authorship.LIKELY;
        }
        workers.add(worker);
        return Authorship.OURS;
    }

    /** A CSV has no signature, so only a JSON file or a page with the same schedule makes it certain. */
    private Authorship csv(String text) {
        WrittenCsv csv = WrittenCsv.parse(text.startsWith(BOM) ? text.substring(1) : text);
        if (csv == null) {
            return Authorship.FOREIGN;
        }
        WrittenJson json = WrittenJson.parse(sibling(Format.JSON));
        String page = sibling(Format.HTML);
        if ((json != null && json.rows().equals(csv.rows())) || WrittenPage.shows(page, csv.rows())) {
            return Authorship.OURS;
        }
        if (!csv.hasOnlyCellsOf(
                result.answer() instanceof Result.Solved solved
                        ? solved.roster().shifts()
                        : Shifts.NONE)) {
            return Authorship.FOREIGN;
        }
        // A run like this one would have left such a file, and a spreadsheet leaves these signs.
        boolean lacksSibling = destination.formats().contains(Format.JSON)
                || destination.formats().contains(Format.HTML);
        boolean saved = text.contains("\r") || (text.startsWith(BOM) && !destination.bom());
        boolean strangers = result.answer() instanceof Result.Solved solved
                && csv.rows().keySet().stream()
                        .allMatch(name -> solved.roster().staff().indexOf(name) < 0);
        return json != null || !page.isEmpty() || lacksSibling || saved || strangers
                ? Authorship.FOREIGN
                : Authorship.LIKELY;
    }

    private boolean isForSpec(@Nullable WrittenJson json) {
        return json != null && lastPart(Spec.stem(json.file())).equals(lastPart(spec.output("")));
    }

    private static String lastPart(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private String sibling(Format format) {
        return read(destination.file(spec, format), format.opening()).replace("\r", "");
    }

    /** The text of a plain file that starts so, whatever its line ends and byte-order mark; or else empty. */
    static String read(Path file, String opening) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return "";
        }
        try {
            return opensWith(file, opening) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        } catch (IOException e) {
            return "";
        }
    }

    static boolean opensWith(Path file, String opening) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(2 * opening.length()), StandardCharsets.UTF_8);
            return start.replace(BOM, "").replace("\r", "").startsWith(opening.replace("\r", ""));
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isSignedWorkbook(Path file) {
        String signature = Format.XLSX.closing();
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - signature.length());
            return new String(in.readAllBytes(), StandardCharsets.US_ASCII).equals(signature);
        } catch (IOException e) {
            return false;
        }
    }
}
