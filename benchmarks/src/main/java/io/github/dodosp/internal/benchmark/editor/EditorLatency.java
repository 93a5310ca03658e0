package io.github.dodosp.internal.benchmark.editor;

import io.github.dodosp.internal.benchmark.support.Averages;
import io.github.dodosp.internal.benchmark.support.Markdown;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.lsp4j.Diagnostic;

/** Types into a month of 50 workers, and times each key until its diagnostics have come back. No round is left out as a warm-up. */
public final class EditorLatency {

    /** Between two keys of a fast typist. */
    private static final int PAUSE_MILLIS = 80;

    private final Map<String, List<Double>> millis = new LinkedHashMap<>();

    private EditorLatency() {}

    public static void run(int rounds, PrintStream out) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("dodosp-benchmark");
        Path leave = Files.writeString(folder.resolve(TypedSpec.LEAVE_FILE), TypedSpec.leave());
        try {
            out.print(Markdown.heading(2, "Roster", "Milliseconds", "First", "Median", "Worst"));
            for (TypedSpec spec : TypedSpec.ALL) {
                EditorLatency latency = new EditorLatency();
                latency.measure(spec, folder.resolve("month.roster"), rounds);
                latency.millis.forEach((what, times) -> out.print(Markdown.row(
                        spec.name(),
                        what,
                        Markdown.figure(times.get(0)),
                        Markdown.figure(Averages.median(times.stream().mapToDouble(time -> time))),
                        Markdown.figure(Collections.max(times)))));
            }
        } finally {
            Files.delete(leave);
            Files.delete(folder);
        }
    }

    private void measure(TypedSpec spec, Path file, int rounds) throws IOException, InterruptedException {
        try (ServerProcess server = new ServerProcess(file, spec.text())) {
            note("from the start to the first verdict", server.millisUntil(hasCode("feasible")));
            for (int round = 0; round < rounds; round++) {
                key(server, spec.misspelt());
                note("from a key to its error", server.millisUntil(hasCode("misspelt")));
                key(server, spec.text());
                note("to the verdict: a schedule", server.millisUntil(hasCode("feasible")));
                key(server, spec.infeasible());
                note("to the verdict: no schedule", server.millisUntil(hasCode("infeasible")));
                note(
                        "to its proof, on the cited lines",
                        server.millisUntil(each -> each.getRelatedInformation() != null));
                note(
                        "to its repairs",
                        server.millisUntil(each -> each.getMessage().contains("gives a schedule")));
                key(server, spec.infeasible() + " ");
                key(server, spec.misspelt());
                note("to an error, 80 ms into a search", server.millisUntil(hasCode("misspelt")));
            }
        }
    }

    private static void key(ServerProcess server, String text) throws InterruptedException {
        Thread.sleep(PAUSE_MILLIS);
        server.type(text);
    }

    private void note(String what, double time) {
        millis.computeIfAbsent(what, first -> new ArrayList<>()).add(time);
    }

    private static Predicate<Diagnostic> hasCode(String code) {
        return diagnostic -> diagnostic.getCode().getLeft().equals(code);
    }
}
