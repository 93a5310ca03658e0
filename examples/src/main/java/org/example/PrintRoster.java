package org.example;

import io.github.dodosp.RosterResult;
import io.github.dodosp.RosterSpec;
import java.io.IOException;
import java.nio.file.Path;

/** Prints the schedule of each spec that is named, or why there is none. */
public final class PrintRoster {
    private PrintRoster() {}

    public static void main(String[] files) throws IOException {
        for (String file : files) {
            RosterSpec spec = RosterSpec.read(Path.of(file));
            RosterResult result = spec.solve();
            result.print(result.status() == RosterResult.Status.FEASIBLE ? System.out : System.err);
        }
    }
}
