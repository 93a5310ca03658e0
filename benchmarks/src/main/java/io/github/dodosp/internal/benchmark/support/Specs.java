package io.github.dodosp.internal.benchmark.support;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.model.Roster;
import java.nio.file.Path;

/** Reads the specs of the benchmarks, which must have no errors. */
public final class Specs {

    private Specs() {}

    public static Roster parse(String spec) {
        return roster(SpecReader.parse(spec, Path.of("seeded.roster"), "seeded.roster"));
    }

    public static Roster read(Path file) {
        return roster(SpecReader.read(file, file.toString()));
    }

    private static Roster roster(Reading reading) {
        Roster roster = reading.roster();
        if (roster == null) {
            throw new IllegalArgumentException("a spec has errors: " + reading.diagnostics());
        }
        return roster;
    }
}
