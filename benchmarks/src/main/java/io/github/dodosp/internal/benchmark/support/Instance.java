package io.github.dodosp.internal.benchmark.support;

import io.github.dodosp.internal.benchmark.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** A spec in a folder of public instances, and what {@code expected.tsv} there says of it. */
public record Instance(String name, Path file, Trace.Status status, OptionalLong bestKnown) {

    private static final String HEADING = "name\tstatus\tbest known cost";

    /** Those whose name has a match of the filter, in the order of the table. */
    public static List<Instance> in(Path folder, Pattern filter) throws IOException {
        Path table = folder.resolve("expected.tsv");
        List<String> lines = Files.isRegularFile(table) ? Files.readAllLines(table) : List.of();
        if (lines.isEmpty() || !lines.get(0).equals(HEADING)) {
            throw new IllegalArgumentException(table + " must exist, with the columns " + HEADING.replace("\t", ", "));
        }
        List<Instance> instances = new ArrayList<>();
        for (int line = 1; line < lines.size(); line++) {
            String text = lines.get(line).strip();
            if (text.isEmpty()) {
                continue;
            }
            if (!text.matches("[^\t]+\t(in)?feasible(\t[0-9]{1,18})?")) {
                throw new IllegalArgumentException(table + ":" + (line + 1)
                        + ": expected a name, feasible or infeasible, and perhaps a cost, with tabs between them");
            }
            String[] cells = text.split("\t", -1);
            if (filter.matcher(cells[0]).find()) {
                instances.add(new Instance(
                        cells[0],
                        folder.resolve(cells[0] + ".roster"),
                        Trace.Status.of(cells[1]),
                        cells.length > 2 ? OptionalLong.of(Long.parseLong(cells[2])) : OptionalLong.empty()));
            }
        }
        if (instances.isEmpty()) {
            throw new IllegalArgumentException("no name in " + table + " matches \"" + filter + "\"");
        }
        return instances;
    }

    /** The parts of the name before the first that has a digit: {@code working-time} for {@code working-time-28x24}. */
    public String family() {
        return name.replaceFirst("-[^-]*[0-9].*", "");
    }

    /** Fails if a tool's verdict is not the expected one. */
    public void expect(String tool, Trace.Status found) {
        if (found.contradicts(status)) {
            throw new IllegalStateException(tool + " says that " + name + " is " + found.word());
        }
    }
}
