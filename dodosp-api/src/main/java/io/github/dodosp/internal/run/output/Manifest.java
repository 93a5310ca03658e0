package io.github.dodosp.internal.run.output;

import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.run.cache.OutputCollisions;
import io.github.dodosp.internal.run.find.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What an output folder holds: for each spec, the files that were written for it and its row in the index. It is text
 * with a line for each fact, so that it can be committed and merged, and a line that makes no sense is ignored.
 */
public final class Manifest {
    public static final String FILE = ".dodosp-manifest";
    public static final String HEADING = "# dodosp manifest 1: the files that dodosp wrote here. Keep it with them.";

    /**
     * One spec.
     *
     * @param source its source folder, as {@link SourceFolder} labels it
     * @param name its path within that folder
     * @param current whether its page is known to show it as it stands
     * @param files the checksums, by what follows the spec's name in each file's path
     * @param spellings the workers' names from which its calendars' addresses were last made
     * @param revision how often its calendars with shifts have changed since they were first written
     */
    public record Entry(
            String source,
            String name,
            Listing listing,
            boolean current,
            Map<String, String> files,
            List<String> spellings,
            int revision) {

        String stem() {
            return Spec.stem(name);
        }

        Entry listedAs(Listing now, boolean pageIsCurrent) {
            return new Entry(source, name, now, pageIsCurrent, files, spellings, revision);
        }

        Entry withRevision(int other) {
            return new Entry(source, name, listing, current, files, spellings, other);
        }
    }

    private final NavigableMap<String, Entry> entries = new TreeMap<>();

    /** Each entry's lines, kept because the manifest is saved after every spec. */
    private final Map<String, String> lines = new TreeMap<>();

    private String index = "";

    static Manifest parse(String text) {
        Manifest manifest = new Manifest();
        List<Entry> found = new ArrayList<>();
        Entry entry = null;
        for (String line : text.lines().toList()) {
            List<String> fields = fields(line);
            String kind = fields.get(0);
            if (kind.equals("spec")) {
                entry = entry(fields);
                if (entry != null) {
                    found.add(entry);
                }
            } else if (kind.equals("index") && fields.size() == 2) {
                manifest.index = fields.get(1);
            } else if (entry != null && kind.equals("file") && fields.size() == 3) {
                entry.files().put(fields.get(1), fields.get(2));
            } else if (entry != null && kind.equals("worker") && fields.size() == 2) {
                entry.spellings().add(fields.get(1));
            } else if (entry != null
                    && kind.equals("revision")
                    && fields.size() == 2
                    && fields.get(1).matches("[0-9]{1,8}")) {
                entry = entry.withRevision(Integer.parseInt(fields.get(1)));
                found.set(found.size() - 1, entry);
            }
        }
        found.forEach(manifest::put);
        return manifest;
    }

    private static @Nullable Entry entry(List<String> fields) {
        // A name must not lead out of the folder.
        if (fields.size() != 7 || ("/" + fields.get(2).replace('\\', '/')).matches("(?s).*/(\\.\\.)?/.*")) {
            return null;
        }
        try {
            Listing listing = new Listing(Status.named(fields.get(3)), fields.get(5), fields.get(6));
            boolean current = fields.get(4).equals("current");
            return new Entry(fields.get(1), fields.get(2), listing, current, new TreeMap<>(), new ArrayList<>(), 0);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    /** Empty if there is nothing to keep. */
    String text() {
        return entries.isEmpty() && index.isEmpty()
                ? ""
                : HEADING + "\n" + (index.isEmpty() ? "" : line("index", index)) + String.join("", lines.values());
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** The specs whose files have this name, in any case or Unicode form. */
    List<Entry> named(String stem) {
        String folded = OutputCollisions.folded(stem);
        return List.copyOf(entries.subMap(folded + "\0", folded + "\1").values());
    }

    @Nullable
    public Entry get(String source, String name) {
        return entries.get(key(source, name));
    }

    void put(Entry entry) {
        Listing listing = entry.listing();
        StringBuilder text = new StringBuilder(line(
                "spec",
                entry.source(),
                entry.name(),
                listing.status().word(),
                entry.current() ? "current" : "earlier",
                listing.title(),
                listing.extent()));
        new TreeMap<>(entry.files()).forEach((suffix, checksum) -> text.append(line("file", suffix, checksum)));
        entry.spellings().forEach(worker -> text.append(line("worker", worker)));
        if (entry.revision() > 0) {
            text.append(line("revision", Integer.toString(entry.revision())));
        }
        String key = key(entry.source(), entry.name());
        entries.put(key, entry);
        lines.put(key, text.toString());
    }

    void remove(Entry entry) {
        String key = key(entry.source(), entry.name());
        entries.remove(key);
        lines.remove(key);
    }

    /** The checksum of the index, or empty if none is listed. */
    String index() {
        return index;
    }

    void setIndex(String checksum) {
        index = checksum;
    }

    private static String key(String source, String name) {
        return OutputCollisions.folded(Spec.stem(name)) + "\0" + source + "\0" + name;
    }

    /** Each field ends in a bar, so that a tool which trims white space changes none. */
    private static String line(String... fields) {
        StringJoiner line = new StringJoiner("|", "", "|\n");
        for (String field : fields) {
            line.add(field.replace("%", "%25")
                    .replace("|", "%7C")
                    .replace("\n", "%0A")
                    .replace("\r", "%0D"));
        }
        return line.toString();
    }

    private static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        for (String field :
                line.substring(0, Math.max(0, line.lastIndexOf('|'))).split("\\|", -1)) {
            fields.add(field.replace("%0D", "\r")
                    .replace("%0A", "\n")
                    .replace("%7C", "|")
                    .replace("%25", "%"));
        }
        return fields;
    }
}
