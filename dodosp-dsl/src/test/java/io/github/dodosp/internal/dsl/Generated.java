package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that are committed though a test can make them. {@code -Dgenerated.write} writes them anew. */
final class Generated {
    private Generated() {}

    static void assertCurrent(Path file, String text) throws IOException {
        if (System.getProperty("generated.write") != null) {
            Files.writeString(file, text);
        }
        assertThat(Files.readString(file).replace("\r\n", "\n"))
                .as("%s is out of date; run `mvn test -pl dodosp-dsl -am -Dgenerated.write` and read the diff", file)
                .isEqualTo(text);
    }
}
