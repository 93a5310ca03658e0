package io.github.dodosp.internal.run.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.report.file.OutputFile;
import io.github.dodosp.internal.report.html.IndexPage;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.OutputOptions;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the output folder's index in step with the specs of all runs that use the folder. A run that writes pages writes
 * it, and any other run corrects one that is there. It is made again only when its rows change.
 */
public final class Index {
    /** A spec of this run. Its stamps are null where it has no result that a page could show. */
    private record Item(
            Spec spec, Listing listing, @Nullable OutputVersions versions) {}

    private final OutputOptions destination;
    private final OutputFolder folder;
    private final BuildCache cache;
    private final StaleOutputRemover remover;
    private final Listener listener;
    private final Path file;
    private final List<Item> items = new ArrayList<>();

    public Index(
            OutputOptions destination,
            OutputFolder folder,
            BuildCache cache,
            StaleOutputRemover remover,
            Listener listener) {
        this.destination = destination;
        this.folder = folder;
        this.cache = cache;
        this.remover = remover;
        this.listener = listener;
        this.file = folder.path().resolve(IndexPage.FILE);
    }

    public void add(Spec spec, Listing listing, @Nullable OutputVersions versions) {
        items.add(new Item(spec, listing, versions));
    }

    public void publish() throws IOException {
        if (writesPages() || folder.hasManifest() || UnlistedFiles.opensWith(file, IndexPage.OPENING)) {
            folder.change(this::change);
        }
    }

    private boolean writesPages() {
        return destination.formats().contains(Format.HTML);
    }

    private void change(Manifest manifest) throws IOException {
        updateRows(manifest);
        boolean signed = UnlistedFiles.opensWith(file, IndexPage.OPENING);
        if (!signed) {
            manifest.setIndex("");
            if (!writesPages()) {
                return;
            }
        }
        List<IndexPage.Entry> rows = rows(manifest);
        String checksum = OutputChecksum.of(file);
        boolean ours = isUntouched(file, manifest) || (signed && checksum.equals(OutputChecksum.of(page(rows))));
        String obstacle = rows.isEmpty() ? null : obstacle(manifest, signed, ours);
        if (obstacle != null) {
            listener.warn(UserText.printable("the list of rosters is not written: " + obstacle));
        }
        if (obstacle == null && !rows.isEmpty()) {
            manifest.setIndex(write(rows, checksum));
        } else if (ours) {
            remover.remove(file);
            manifest.setIndex("");
        }
    }

    /** Whether a file is an index as dodosp wrote it. One that the manifest lacks is known by its start. */
    static boolean isUntouched(Path file, Manifest manifest) {
        return !Files.isSymbolicLink(file)
                && UnlistedFiles.opensWith(file, IndexPage.OPENING)
                && (manifest.index().isEmpty() || manifest.index().equals(OutputChecksum.of(file)));
    }

    /** Puts in the specs of this run, and takes out those of which nothing is left. */
    private void updateRows(Manifest manifest) {
        Set<String> sources = new HashSet<>();
        Set<List<String>> decided = new HashSet<>();
        for (Item item : items) {
            String source = folder.label(item.spec().sourceFolder());
            sources.add(source);
            decided.add(List.of(source, item.spec().name()));
            Manifest.Entry entry = manifest.get(source, item.spec().name());
            if (entry == null && folder.clash(item.spec()) != null) {
                continue;
            } else if (entry == null) {
                entry = new Manifest.Entry(source, item.spec().name(), item.listing(), false, Map.of(), List.of(), 0);
            }
            OutputVersions versions = item.versions();
            manifest.put(entry.listedAs(
                    item.listing(), versions != null && versions.isOfThisEdition(Format.HTML, entry.files())));
        }
        for (Manifest.Entry entry : manifest.entries()) {
            // Another module's spec that fails may have no files, and is still to be listed.
            boolean awaited = entry.files().isEmpty()
                    && (!sources.contains(entry.source()) || !entry.spellings().isEmpty())
                    && !folder.isGone(entry);
            if (!decided.contains(List.of(entry.source(), entry.name())) && !awaited && folder.anyFile(entry) == null) {
                manifest.remove(entry);
            }
        }
    }

    private @Nullable String obstacle(Manifest manifest, boolean signed, boolean ours) {
        for (Item item : items) {
            if (item.spec().output(Format.HTML).equalsIgnoreCase(IndexPage.FILE)) {
                return takenBy(item.spec().shownAs());
            }
        }
        for (Manifest.Entry entry : manifest.named(IndexPage.FILE.replace(Format.HTML.suffix(), ""))) {
            if (!page(entry, manifest).isEmpty()) {
                return takenBy(entry.name());
            }
        }
        if (ours || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return null;
        }
        return file
                + (signed && !Files.isSymbolicLink(file)
                        ? " has been changed since dodosp wrote it"
                        : " is something else")
                + ". Move it, or choose another output folder.";
    }

    private static String takenBy(String spec) {
        return "the page of " + spec + " takes its name, " + IndexPage.FILE + ". Rename the spec.";
    }

    private List<IndexPage.Entry> rows(Manifest manifest) {
        Set<String> names = new HashSet<>();
        items.forEach(item -> names.add(
                folder.label(item.spec().sourceFolder()) + "/" + item.spec().name()));
        List<IndexPage.Entry> rows = new ArrayList<>();
        for (Manifest.Entry entry : manifest.entries()) {
            if (names.contains(entry.source() + "/" + entry.name()) || !folder.isGone(entry)) {
                String page = page(entry, manifest);
                rows.add(new IndexPage.Entry(entry.name(), entry.listing(), page, entry.current() && !page.isEmpty()));
            }
        }
        rows.sort(Comparator.comparing(IndexPage.Entry::spec));
        return rows;
    }

    /** The path of a spec's page from the index, or empty if it has none. */
    private String page(Manifest.Entry entry, Manifest manifest) {
        String page = entry.stem() + Format.HTML.suffix();
        boolean own = entry.files().containsKey(Format.HTML.suffix())
                || manifest.named(entry.stem()).size() == 1;
        try {
            return own && UnlistedFiles.opensWith(folder.path().resolve(page), Format.HTML.opening()) ? page : "";
        } catch (InvalidPathException e) {
            return "";
        }
    }

    private static OutputFile.Content page(List<IndexPage.Entry> rows) {
        return stream -> {
            StringWriter page = new StringWriter();
            IndexPage.write(rows, page);
            stream.write(page.toString().getBytes(UTF_8));
        };
    }

    /** Takes the checksum of the index that is there, and returns that of the right one. */
    private String write(List<IndexPage.Entry> rows, String present) throws IOException {
        StringJoiner facts = new StringJoiner("\0");
        for (IndexPage.Entry row : rows) {
            Listing listing = row.listing();
            facts.add(row.spec()).add(row.page()).add(Boolean.toString(row.current()));
            facts.add(listing.status().word()).add(listing.title()).add(listing.extent());
        }
        if (cache.hasIndex(file, present, facts.toString())) {
            return present;
        }
        String checksum = present;
        if (present.isEmpty() || !present.equals(OutputChecksum.of(page(rows)))) {
            checksum = OutputChecksum.write(file, page(rows));
            listener.wrote(file);
        }
        cache.rememberIndex(file, checksum, facts.toString());
        return checksum;
    }
}
