package io.github.dodosp.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.html.IndexPage;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.report.words.UserText;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the output folder's index in step with the specs. A run that writes pages writes it, and any other run mends one
 * that is there. It is made again only when its rows change.
 */
final class Index {
    private record Item(Spec spec, Listing listing, String fingerprint, List<Ledger.Output> outputs) {}

    private final Destination destination;
    private final Memory memory;
    private final Sweeper sweeper;
    private final Listener listener;
    private final Map<Path, Item> items = new LinkedHashMap<>();

    Index(Destination destination, Memory memory, Sweeper sweeper, Listener listener) {
        this.destination = destination;
        this.memory = memory;
        this.sweeper = sweeper;
        this.listener = listener;
    }

    void add(Job job, Listing listing, List<Ledger.Output> outputs) {
        items.put(Ledger.absolute(job.spec().path()), new Item(job.spec(), listing, job.fingerprint(), outputs));
    }

    void publish() throws IOException {
        Path file = destination.folder().resolve(IndexPage.FILE);
        removeOutdatedElsewhere(Ledger.absolute(file));
        boolean ours = Sweeper.opensWith(file, IndexPage.OPENING);
        // Without a folder no spec has a file, and each of them has said why.
        if (!ours && !(destination.formats().contains(Format.HTML) && Files.isDirectory(destination.folder()))) {
            return;
        }
        List<IndexPage.Entry> entries = entries();
        String obstacle = entries.isEmpty() ? null : obstacle(file, ours);
        if (obstacle != null) {
            listener.warn(UserText.printable("the list of rosters is not written: " + obstacle));
        }
        if (obstacle == null && !entries.isEmpty()) {
            write(file, entries);
        } else if (ours) {
            sweeper.remove(file);
        }
    }

    /** An index in another folder may list a page that this run has removed. */
    private void removeOutdatedElsewhere(Path own) throws IOException {
        for (Ledger.Output other : memory.indexes()) {
            Path folder = Objects.requireNonNull(other.file().getParent());
            if (!other.file().equals(own) && sweeper.hasRemovedFrom(folder)) {
                sweeper.removeIfIntact(other);
            }
        }
    }

    private @Nullable String obstacle(Path file, boolean ours) {
        for (Item item : items.values()) {
            if (item.spec().output(Format.HTML).equalsIgnoreCase(IndexPage.FILE)) {
                return "the page of " + item.spec().shownAs() + " takes its name, " + IndexPage.FILE
                        + ". Rename the spec.";
            }
        }
        return !ours && Files.exists(file)
                ? file + " is something else. Move it, or choose another output folder."
                : null;
    }

    /** The specs of this run, and those whose pages other runs of the project keep in the same folder. */
    private List<IndexPage.Entry> entries() throws IOException {
        List<IndexPage.Entry> entries = new ArrayList<>();
        for (Item item : items.values()) {
            entries.add(entry(item));
        }
        for (Ledger.Entry known : memory.entries()) {
            Spec spec = new Spec(known.inputs().get(0), "", known.name());
            if (!items.containsKey(spec.path())) {
                IndexPage.Entry entry = entry(new Item(spec, known.listing(), known.fingerprint(), known.outputs()));
                if (entry.current()) {
                    entries.add(entry);
                }
            }
        }
        entries.sort(Comparator.comparing(IndexPage.Entry::spec));
        return entries;
    }

    private IndexPage.Entry entry(Item item) throws IOException {
        Spec spec = item.spec();
        IndexPage.Entry pageless = new IndexPage.Entry(spec.name(), item.listing(), "", false);
        Path page;
        try {
            page = Ledger.absolute(destination.file(spec, Format.HTML));
        } catch (InvalidPathException e) {
            return pageless;
        }
        boolean current = false;
        for (Ledger.Output output : item.outputs()) {
            current |= output.file().equals(page) && output.fingerprint().equals(item.fingerprint());
        }
        return Sweeper.opensWith(page, Format.HTML.opening())
                ? new IndexPage.Entry(spec.name(), item.listing(), spec.output(Format.HTML), current)
                : pageless;
    }

    private void write(Path file, List<IndexPage.Entry> entries) throws IOException {
        StringJoiner rows = new StringJoiner("\0");
        for (IndexPage.Entry entry : entries) {
            Listing listing = entry.listing();
            rows.add(entry.spec()).add(entry.page()).add(Boolean.toString(entry.current()));
            rows.add(listing.status().name()).add(listing.title()).add(listing.extent());
        }
        if (memory.hasIndex(file, rows.toString())) {
            return;
        }
        StringWriter page = new StringWriter();
        IndexPage.write(entries, page);
        try {
            WholeFile.write(file, stream -> stream.write(page.toString().getBytes(UTF_8)));
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + FileTrouble.reason(e), e);
        }
        memory.rememberIndex(file, rows.toString());
        listener.wrote(file);
    }
}
