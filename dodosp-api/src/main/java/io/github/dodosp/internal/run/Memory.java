package io.github.dodosp.internal.run;

import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.html.Listing;
import io.github.dodosp.internal.report.text.DiagnosticText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What earlier runs have found: the results of this build, so that a spec is solved once, and the ledger of the last
 * build, so that an unchanged spec is not even read. The runs of one project share it, one at a time.
 */
public final class Memory {
    private record Recent(String fingerprint, Duration timeLimit, Result result) {}

    private final @Nullable Ledger ledger;
    private final String product;
    private final Map<String, Ledger.Entry> entries = new TreeMap<>();
    private final Map<String, Recent> recent = new HashMap<>();
    private final Map<Path, Ledger.Output> indexes = new TreeMap<>();
    private final Claims claims = new Claims();
    private boolean changed;

    private Memory(@Nullable Ledger ledger, String product) {
        this.ledger = ledger;
        this.product = product;
    }

    /** Remembers no spec. */
    public static Memory none() {
        return new Memory(null, "");
    }

    public static Memory keptIn(Path file) {
        return keptIn(file, Checksums.ofProduct());
    }

    static Memory keptIn(Path file, String product) {
        Ledger ledger = new Ledger(file);
        Memory memory = new Memory(ledger, product);
        Ledger.Contents contents = ledger.load();
        for (Ledger.Output index : contents.indexes()) {
            memory.indexes.put(index.file(), index);
        }
        for (Ledger.Entry entry : contents.entries()) {
            memory.entries.put(key(entry.inputs().get(0), entry.name()), entry);
        }
        return memory;
    }

    Claims claims() {
        return claims;
    }

    Job open(Spec spec, Today from) {
        Ledger.Entry entry = entries.get(key(spec));
        if (entry != null && entry.fingerprint().equals(fingerprint(spec, from, entry.inputs(), Checksums::of))) {
            return new Job(spec, entry.inputs(), entry.fingerprint(), null);
        }
        return read(spec, from);
    }

    /** Reads the spec. The fingerprint is that of the bytes which are parsed, so an edit made meanwhile counts next time. */
    Job read(Spec spec, Today from) {
        Draft draft = Draft.read(spec.path(), spec.shownAs());
        String fingerprint = ledger == null ? "" : fingerprint(spec, from, draft.inputs(), draft::checksum);
        return new Job(spec, draft.inputs(), fingerprint, draft);
    }

    /** Formats and folders are not in it, for each output is tracked by itself; nor is the time limit. */
    private String fingerprint(Spec spec, Today from, List<Path> inputs, Function<Path, String> checksums) {
        StringJoiner parts =
                new StringJoiner("\n").add(product).add(spec.shownAs()).add("from " + from);
        for (Path input : inputs) {
            parts.add(checksums.apply(input));
        }
        return parts.toString();
    }

    /** The spec's warnings if it is known to be feasible as it stands, or else null. */
    @Nullable
    List<String> warningsIfFeasible(Job job) {
        Ledger.Entry entry = entries.get(key(job.spec()));
        return entry != null && entry.feasible() && entry.fingerprint().equals(job.fingerprint())
                ? entry.warnings()
                : null;
    }

    /** The result from earlier in this build, unless more time might give a better one. */
    @Nullable
    Result recall(Job job, Duration timeLimit) {
        Recent earlier = recent.get(key(job.spec()));
        if (earlier == null || !earlier.fingerprint().equals(job.fingerprint())) {
            return null;
        }
        boolean hurried = earlier.result().isHurried() && earlier.timeLimit().compareTo(timeLimit) < 0;
        return hurried ? null : earlier.result();
    }

    /** The files that have been written for the spec, from this or an earlier text of it. */
    List<Ledger.Output> outputs(Spec spec) {
        Ledger.Entry entry = entries.get(key(spec));
        return entry == null ? List.of() : entry.outputs();
    }

    void remember(Job job, Duration timeLimit, Result result, List<Ledger.Output> outputs) {
        if (ledger == null) {
            return;
        }
        String key = key(job.spec());
        recent.put(key, new Recent(job.fingerprint(), timeLimit, result));
        entries.put(
                key,
                new Ledger.Entry(
                        job.spec().name(),
                        job.inputs().stream().map(Ledger::absolute).toList(),
                        job.fingerprint(),
                        result.status() == Status.FEASIBLE && !result.isHurried(),
                        Listing.of(result),
                        DiagnosticText.all(result, Diagnostic.Severity.WARNING),
                        outputs));
        changed = true;
    }

    /** What was last found of a spec that has been remembered. */
    Listing listing(Spec spec) {
        return Objects.requireNonNull(entries.get(key(spec))).listing();
    }

    Collection<Ledger.Entry> entries() {
        return Collections.unmodifiableCollection(entries.values());
    }

    Collection<Ledger.Output> indexes() {
        return Collections.unmodifiableCollection(indexes.values());
    }

    /** Whether this index is as it was written from these rows. */
    boolean hasIndex(Path file, String rows) {
        Ledger.Output index = indexes.get(Ledger.absolute(file));
        return index != null && index.fingerprint().equals(product + rows) && index.isIntact();
    }

    void rememberIndex(Path file, String rows) {
        if (ledger != null) {
            Path absolute = Ledger.absolute(file);
            indexes.put(absolute, new Ledger.Output(absolute, Checksums.of(file), product + rows));
            changed = true;
        }
    }

    /** Forgets the specs that no longer exist, and returns what had been written for them. */
    List<Ledger.Output> forgetGone() {
        List<Ledger.Output> orphans = new ArrayList<>();
        for (Iterator<Ledger.Entry> each = entries.values().iterator(); each.hasNext(); ) {
            Ledger.Entry entry = each.next();
            if (Files.notExists(entry.inputs().get(0))) {
                orphans.addAll(entry.outputs());
                each.remove();
                changed = true;
            }
        }
        return orphans;
    }

    void save() throws IOException {
        if (ledger != null && changed) {
            ledger.save(entries.values(), indexes.values());
            changed = false;
        }
    }

    private static String key(Spec spec) {
        return key(Ledger.absolute(spec.path()), spec.name());
    }

    private static String key(Path file, String name) {
        return file + "\n" + name;
    }
}
