package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.find.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;

/** The texts that {@code init} starts from. The examples are those of the folder {@code examples}, which the build copies. */
public final class StarterFiles {
    public static final List<String> EXAMPLES = List.of(
            "ward",
            "on-call",
            "factory",
            "help-desk",
            "three-shift-ward",
            "primary-backup",
            "three-shift-factory",
            "shop");

    private static final int STARTER_DAYS = 28;

    private StarterFiles() {}

    /** For the four weeks from the next Monday. */
    static String starter(boolean yaml, String title, LocalDate today) {
        LocalDate first = today.with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        return resource("starter", yaml)
                .replace("@days@", first + ".." + first.plusDays(STARTER_DAYS - 1))
                .replace("@leave@", first.plusDays(7) + ".." + first.plusDays(9))
                .replace("@title@", Spelling.inQuotes(UserText.printable(title)));
    }

    static String example(String name, boolean yaml) throws Refusal {
        String known = EXAMPLES.stream()
                .filter(Spec.stem(name)::equalsIgnoreCase)
                .findFirst()
                .orElse(null);
        if (known == null) {
            throw new Refusal("there is no example \"" + name + "\". Choose " + Words.series(EXAMPLES, "or") + ".");
        }
        // That line points an editor at a file of the clone.
        return resource("examples/" + known, yaml).replaceFirst("# yaml-language-server.*\\R", "");
    }

    /** @param besideSpecs whether the specs are in its own folder, and not in {@code src/main/rosters} */
    static String pom(boolean besideSpecs) {
        String pom = resource("starter.pom");
        return besideSpecs ? pom : pom.replaceFirst("(?s) *<configuration>.*</configuration>\\R", "");
    }

    private static String resource(String name, boolean yaml) {
        return resource(name + (yaml ? ".roster.yaml" : ".roster"));
    }

    private static String resource(String name) {
        try (InputStream in =
                Objects.requireNonNull(StarterFiles.class.getResourceAsStream(name), name + " is not in the jar")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
