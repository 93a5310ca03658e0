package io.github.dodosp.internal.benchmark.run;

import io.github.dodosp.internal.benchmark.cpsat.CpSat;
import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.benchmark.timefold.Timefold;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.model.Roster;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** What can be run on an instance. The peers have a larger heap, since they promise nothing about memory. */
public enum Tool {
    DODOSP("dodosp", "-Xmx1g"),
    CP_SAT("CP-SAT", "-Xmx6g"),
    TIMEFOLD("Timefold", "-Xmx6g", "-XX:+UseParallelGC"),
    DODOSP_WARM("dodosp", "-Xmx1g"),
    DODOSP_COLD("dodosp", "-Xmx64m"),
    /** On the hard rules alone. */
    CP_SAT_VERDICT("CP-SAT", "-Xmx6g");

    /** Those that look for the least cost. */
    public static final List<Tool> MINIMISERS = List.of(DODOSP, CP_SAT, TIMEFOLD);

    /** Those that stop at a verdict. */
    public static final List<Tool> DECIDERS = List.of(DODOSP_WARM, DODOSP_COLD, CP_SAT_VERDICT);

    private static final String WARM_UP = """
            days 28
            workers 12
            shifts {
              Early: 8h
              Late: 8h
            }
            requests on Early { daily: 2.. }
            requests on Late { prefer daily: 1.. }
            bounds {
              consecutive on: 2..5
              total hours: ..160h
              weekends on: ..3
              never: Late then Early
            }
            """;

    private final String title;
    private final String javaOptions;

    Tool(String title, String... javaOptions) {
        this.title = title;
        this.javaOptions = String.join(" ", javaOptions);
    }

    public String title() {
        return title;
    }

    /** As on the command line, and in the names of files. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<String> javaOptions() {
        return List.of(javaOptions.split(" ", -1));
    }

    /** The arguments are a tool, a spec and a limit in seconds. It prints the trace. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path spec = Path.of(args[1]);
        Duration limit = Duration.ofSeconds(Long.parseLong(args[2]));
        Trace trace = switch (valueOf(args[0])) {
            case DODOSP -> DodospCost.minimise(Specs.read(spec), limit);
            case DODOSP_WARM -> DodospVerdict.warm(Specs.read(spec), limit);
            case DODOSP_COLD -> DodospVerdict.cold(spec, limit);
            case TIMEFOLD -> Timefold.minimise(Specs.read(spec), limit);
            case CP_SAT -> {
                warmUpCpSat();
                yield CpSat.minimise(Specs.read(spec), limit);
            }
            case CP_SAT_VERDICT -> {
                warmUpCpSat();
                yield CpSat.decide(Specs.read(spec), limit);
            }
        };
        System.out.println(String.join("\n", trace.lines()));
    }

    /** Keeps the loading of its library, and of the classes that build a model, out of its time. */
    private static void warmUpCpSat() {
        Roster roster = Specs.parse(WARM_UP);
        for (int run = 0; run < 3; run++) {
            CpSat.decide(roster, Duration.ofSeconds(10));
        }
    }
}
