package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The page that lists the specs of a run. */
public final class IndexPage {
    public static final String FILE = "index.html";

    /** The text that it starts with, by which it is told from a roster's page and from a stranger. */
    public static final String OPENING = "<!DOCTYPE html>\n<!-- dodosp index -->\n";

    private IndexPage() {}

    /**
     * One spec.
     *
     * @param page the path of its page from the index, or empty if it has none
     * @param current whether that page is known to show the spec as it stands
     */
    public record Entry(String spec, Listing listing, String page, boolean current) {}

    record Row(String title, String spec, String extent, Badge badge, String link, String earlier) {}

    record View(List<Row> rows) {}

    public static void write(List<Entry> entries, Writer out) throws IOException {
        List<Row> rows = new ArrayList<>();
        int feasible = 0;
        for (Entry entry : entries) {
            Listing listing = entry.listing();
            String spec = UserText.printable(entry.spec());
            String link = Links.file(entry.page());
            rows.add(new Row(
                    listing.title().isBlank() ? spec : listing.title(),
                    spec,
                    listing.extent().isEmpty() ? "The messages of the run say what is wrong." : listing.extent(),
                    Badge.of(listing.status()),
                    entry.current() ? link : "",
                    entry.current() ? "" : link));
            feasible += listing.status() == Status.FEASIBLE ? 1 : 0;
        }
        out.write(OPENING);
        String tally = Words.count(rows.size(), "spec") + " · " + feasible + " with a schedule";
        Templates.write("Rosters", tally, null, "index", new View(rows), out);
    }
}
