package io.github.dodosp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterSpecTest {
    @TempDir
    Path folder;

    private RosterResult solve(String text) throws IOException {
        return RosterSpec.read(Files.writeString(folder.resolve("w.roster"), text))
                .solve();
    }

    private static String printed(RosterResult result) throws IOException {
        StringBuilder out = new StringBuilder();
        result.print(out);
        return out.toString();
    }

    @Test
    void readsSolvesAndPrints() throws IOException {
        RosterResult result = solve("days 2\nworkers Ada\nrequests { daily: 1, 0 }\n");
        StringBuilder json = new StringBuilder();
        result.printJson(json);
        assertThat(result.status()).isEqualTo(RosterResult.Status.FEASIBLE);
        assertThat(printed(result)).contains("Ada       X  .");
        assertThat(json).contains("{\"worker\":\"Ada\",\"days\":\"10\"}");
    }

    @Test
    void printsTheProof() throws IOException {
        RosterResult result = solve("days 1\nworkers 1\nrequests { daily: 2 }\n");
        assertThat(result.status()).isEqualTo(RosterResult.Status.INFEASIBLE);
        assertThat(printed(result)).contains("w.roster:3:12: \"w\" has no schedule", "1 is 1 short of 2");
    }

    @Test
    void aMissingFileIsAResult() throws IOException {
        RosterResult result = RosterSpec.read(folder.resolve("none.roster")).solve();
        assertThat(result.status()).isEqualTo(RosterResult.Status.INVALID);
        assertThat(printed(result)).contains("none.roster:1:1: error: ");
    }

    @Test
    void noInternalTypeIsExposed() throws ClassNotFoundException {
        Set<Class<?>> reached = new HashSet<>();
        reach(RosterSpec.class, reached);

        assertThat(reached)
                .contains(RosterSchedule.Cell.class, RosterCertificate.Weight.class, RosterRepair.Edit.class)
                .allMatch(type ->
                        type.getPackageName().equals("io.github.dodosp") && Modifier.isPublic(type.getModifiers()));
    }

    /** Adds each type of ours that a program can meet from this one on. */
    private static void reach(Class<?> type, Set<Class<?>> reached) throws ClassNotFoundException {
        if (!reached.add(type)) {
            return;
        }
        List<String> signatures =
                new ArrayList<>(List.of(type.getGenericSuperclass() + Arrays.toString(type.getGenericInterfaces())));
        Stream.of(type.getMethods(), type.getConstructors())
                .flatMap(Arrays::stream)
                .forEach(member -> signatures.add(
                        member.toGenericString().replaceFirst("\\.\\w+\\(", member instanceof Method ? "(" : "$0")));
        Stream.of(type.getFields())
                .forEach(field -> signatures.add(field.getGenericType().getTypeName()));
        Stream.of(type.getClasses()).forEach(nested -> signatures.add(nested.getName()));
        Matcher name = Pattern.compile("io\\.github\\.dodosp[\\w.$]+").matcher(String.join(" ", signatures));
        while (name.find()) {
            reach(Class.forName(name.group()), reached);
        }
    }
}
