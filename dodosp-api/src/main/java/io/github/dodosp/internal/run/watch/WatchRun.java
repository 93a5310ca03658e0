package io.github.dodosp.internal.run.watch;

import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.Run;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides specs, and each again when it or a file that it reads is saved. It polls by path: the system's own notices miss
 * network drives, links and folders that do not exist yet, and on macOS come seconds late.
 */
public final class WatchRun {
    /** The time between two looks, and for which files must stay the same before they count as saved. */
    private static final Duration PAUSE = Duration.ofMillis(100);

    /** Where a look takes long, as in a large folder, the pause is so many times as long. */
    private static final int REST_FACTOR = 10;

    private final List<String> paths;
    private final SolveOptions options;
    private final @Nullable OutputOptions destination;
    private final Listener listener;

    /** The specs of the last run, each with its files as they were when it was last decided. */
    private final Map<Spec, InputSnapshot> seen = new LinkedHashMap<>();

    /** These are decided again with any other spec, which may have been what stood in their way. */
    private final Set<Spec> failed = new HashSet<>();

    private boolean hasRun;
    private String lastTrouble = "";

    /**
     * Makes a run that follows some specs and folders.
     *
     * @param destination without one, no files are written
     */
    public WatchRun(List<String> paths, SolveOptions options, @Nullable OutputOptions destination, Listener listener) {
        this.paths = List.copyOf(paths);
        this.options = options;
        this.destination = destination;
        this.listener = listener;
    }

    /** Goes on until the thread is interrupted. Trouble with a file or folder is reported, and does not end it. */
    public void follow() {
        try {
            while (true) {
                long start = System.nanoTime();
                boolean hasNews = look();
                long took = hasNews ? 0 : TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                Thread.sleep(Math.max(PAUSE.toMillis(), REST_FACTOR * took));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether anything has changed. */
    private boolean look() throws InterruptedException {
        boolean hasNews = false;
        try {
            List<Spec> specs = find();
            hasNews = !news(specs).isEmpty();
            if (hasNews) {
                decideIfSettled(specs);
            }
            lastTrouble = "";
        } catch (IOException e) {
            String trouble = UserText.printable(String.valueOf(e.getMessage()));
            if (!trouble.equals(lastTrouble)) {
                listener.warn(trouble);
            }
            lastTrouble = trouble;
        }
        return hasNews;
    }

    private List<Spec> find() throws IOException {
        List<Spec> specs = new ArrayList<>();
        for (String path : paths) {
            specs.addAll(SpecFinder.at(path));
        }
        return specs;
    }

    /** What has happened since the last run, in words. */
    private Set<String> news(List<Spec> specs) {
        Set<String> news = new LinkedHashSet<>();
        for (Spec spec : specs) {
            InputSnapshot snapshot = seen.get(spec);
            Path changed = snapshot == null ? null : snapshot.changedFile();
            if (snapshot == null) {
                news.add(spec.shownAs() + " is new");
            } else if (changed != null) {
                news.add(changed + (Files.exists(changed) ? " has changed" : " has gone"));
            }
        }
        Set<Spec> gone = new LinkedHashSet<>(seen.keySet());
        specs.forEach(gone::remove);
        gone.forEach(spec -> news.add(spec.shownAs() + " has gone"));
        return news;
    }

    /** A save can take several steps, between which a file is empty or absent. */
    private void decideIfSettled(List<Spec> specs) throws IOException, InterruptedException {
        Map<Spec, InputSnapshot> due = new HashMap<>();
        for (Spec spec : specs) {
            InputSnapshot old = seen.get(spec);
            if (old == null || old.changedFile() != null || failed.contains(spec)) {
                due.put(spec, new InputSnapshot(spec, PAUSE));
            }
        }
        if (hasRun) {
            Thread.sleep(PAUSE.toMillis());
            if (!find().equals(specs) || due.values().stream().anyMatch(snapshot -> snapshot.changedFile() != null)) {
                return;
            }
            listener.progress("\n" + UserText.printable(String.join("; ", news(specs))) + ".");
        }
        hasRun = true;
        seen.keySet().retainAll(new HashSet<>(specs));
        seen.putAll(due);
        decide(specs, due);
    }

    private void decide(List<Spec> specs, Map<Spec, InputSnapshot> due) throws IOException {
        Map<Spec, BooleanSupplier> outdated = new HashMap<>();
        due.forEach((spec, snapshot) -> outdated.put(spec, snapshot::isKnownOutdated));
        failed.clear();
        new Run(options, destination, BuildCache.none(), listener)
                .decideSome(specs, outdated)
                .forEach((spec, exit) -> {
                    if (exit == Exit.BAD_INPUT) {
                        failed.add(spec);
                    }
                });
        if (due.values().stream().noneMatch(InputSnapshot::isKnownOutdated)) {
            long files = seen.values().stream()
                    .flatMap(InputSnapshot::files)
                    .map(FilePaths::absolute)
                    .distinct()
                    .count();
            listener.progress("Watching " + Words.count(files, "file") + ". Ctrl-C stops.");
        }
    }
}
