package io.github.dodosp.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** Runs after the jar is packed. */
class ShippedJarIT {
    private static final Map<String, String> WORDING = Map.of(
            "Apache-2.0",
            "TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION",
            "BSD-2-Clause",
            "Redistributions in binary form must reproduce",
            "BSD-3-Clause",
            "Redistributions in binary form must reproduce",
            "EPL-1.0",
            "Eclipse Public License - v 1.0",
            "MIT",
            "Permission is hereby granted, free of charge");

    @Test
    void everyLibraryInItHasTheTextOfItsLicence() throws IOException {
        try (ZipFile jar = new ZipFile("target/dodosp.jar")) {
            List<String> libraries = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.matches("(io/github/dodosp|META-INF)/.*"))
                    .map(ShippedJarIT::artifactOf)
                    .distinct()
                    .toList();
            assertThat(libraries).contains("antlr4-runtime", "jmustache", "fastcsv");
            List<String> notice = text(jar, "META-INF/NOTICE").lines().toList();
            for (String library : libraries) {
                List<String> lines = notice.stream()
                        .filter(line -> line.contains(":" + library + " "))
                        .toList();
                assertThat(lines).as(library).hasSize(1);
                String[] columns = lines.get(0).split(" {2,}", -1);
                String licence = text(jar, columns[3]);
                assertThat(licence).as(library).contains(WORDING.get(columns[1]));
                if (columns[1].matches("MIT|BSD.*")) {
                    assertThat(licence).as(library).contains(columns[2]);
                }
            }
        }
    }

    /** From the place of the library's own jar in Maven's repository. */
    private static String artifactOf(String entry) {
        return ShippedJarIT.class
                .getResource("/" + entry)
                .toString()
                .replaceFirst(".*/([^/]+)/[^/]+/[^/]+\\.jar!.*", "$1");
    }

    private static String text(ZipFile jar, String name) throws IOException {
        assertThat(jar.getEntry(name)).as(name).isNotNull();
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
    }
}
