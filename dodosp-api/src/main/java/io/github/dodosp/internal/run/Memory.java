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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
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
    private final NavigableMap<String, Ledger.Entry> entries = new TreeMap<>();
    private final Map<String, Recent> recent = new HashMap<>();
    private final Map<Path, Ledger.Output> outputs = new TreeMap<>();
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
        for (Ledger.Output output : contents.outputs()) {
            memory.outputs.put(output.file(), output);
        }
        for (Ledger.Entry entry : contents.entries()) {
            memory.entries.put(key(entry.inputs().get(0), entry.name()) + entry.from(), entry);
        }
        return memory;
    }

    Claims claims() {
        return claims;
    }

    Job open(Spec spec, Today from) {
        Ledger.Entry entry = entries.get(key(spec, from));
        if (entry != null
                && entry.settings().equals(settings(spec, from))
                && entry.edition().equals(edition(entry.inputs(), Checksums::of))) {
            return new Job(spec, entry.inputs(), from, entry.edition(), entry.settings(), null);
        }
        return read(spec, from);
    }

    /** Reads the spec. The edition is that of the bytes which are parsed, so an edit made meanwhile counts next time. */
    Job read(Spec spec, Today from) {
        Draft draft = Draft.read(spec.path(), spec.shownAs());
        String edition = ledger == null ? "" : edition(draft.inputs(), draft::checksum);
        return new Job(spec, draft.inputs(), from, edition, settings(spec, from), draft);
    }

    private static String edition(List<Path> inputs, Function<Path, String> checksums) {
        StringJoiner parts = new StringJoiner("\n");
        for (Path input : inputs) {
            parts.add(checksums.apply(input));
        }
        return parts.toString();
    }

    /** Formats and folders are not in it, for each output is tracked by itself; nor is the time limit. */
    private String settings(Spec spec, Today from) {
        return product + "\n" + spec.shownAs() + "\nfrom " + from;
    }

    /** What was found of the spec if it is known to be feasible as it stands, or else null. */
    Ledger.@Nullable Entry ifFeasible(Job job) {
        Ledger.Entry entry = entries.get(key(job.spec(), job.from()));
        return entry != null
                        && entry.feasible()
                        && entry.edition().equals(job.edition())
                        && entry.settings().equals(job.settings())
                ? entry
                : null;
    }

    /** The result from earlier in this build, unless more time might give a better one. */
    @Nullable
    Result recall(Job job, Duration timeLimit) {
        Recent earlier = recent.get(key(job.spec(), job.from()));
        if (earlier == null || !earlier.fingerprint().equals(job.fingerprint())) {
            return null;
        }
        boolean hurried = earlier.result().isHurried() && earlier.timeLimit().compareTo(timeLimit) < 0;
        return hurried ? null : earlier.result();
    }

    void remember(Job job, Duration timeLimit, Result result) {
        if (ledger == null) {
            return;
        }
        String spec = key(Ledger.absolute(job.spec().path()), job.spec().name());
        entries.subMap(spec, spec + Character.MAX_VALUE)
                .values()
                .removeIf(other -> !other.edition().equals(job.edition()));
        String key = key(job.spec(), job.from());
        recent.put(key, new Recent(job.fingerprint(), timeLimit, result));
        entries.put(
                key,
                new Ledger.Entry(
                        job.spec().name(),
                        job.from().toString(),
                        job.inputs().stream().map(Ledger::absolute).toList(),
                        job.edition(),
                        job.settings(),
                        result.status() == Status.FEASIBLE && !result.isHurried(),
                        Listing.of(result),
                        DiagnosticText.all(result, Diagnostic.Severity.WARNING)));
        changed = true;
    }

    Ledger.@Nullable Output output(Path file) {
        return outputs.get(Ledger.absolute(file));
    }

    void rememberOutput(Ledger.Output output) {
        outputs.put(output.file(), output);
        changed = true;
    }

    /** Whether an index with this checksum was written from these rows. */
    boolean hasIndex(Path file, String checksum, String rows) {
        Ledger.Output index = output(file);
        return index != null
                && index.checksum().equals(checksum)
                && index.edition().equals(product + rows);
    }

    void rememberIndex(Path file, String checksum, String rows) {
        rememberOutput(new Ledger.Output(Ledger.absolute(file), checksum, product + rows, List.of()));
    }

    /** Leaves out the specs and the files that no longer exist. */
    void save() throws IOException {
        if (ledger != null && changed) {
            entries.values().removeIf(entry -> Files.notExists(entry.inputs().get(0)));
            outputs.keySet().removeIf(Files::notExists);
            ledger.save(entries.values(), outputs.values());
            changed = false;
        }
    }

    /** Executions that differ in their first day each keep a result of their own. */
    private static String key(Spec spec, Today from) {
        return key(Ledger.absolute(spec.path()), spec.name()) + from;
    }

    private static String key(Path file, String name) {
        return file + "\n" + name + "\n";
    }
}
