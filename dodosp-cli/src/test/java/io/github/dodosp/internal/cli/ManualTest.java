package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Runs every spec in the manual. A block of code names its file after its language, and the files of a page lie in one
 * folder, with the tables in {@code resources/manual} that no page shows. A spec must have a schedule and no warning,
 * unless the next block is what {@code check} prints for it. A diff adds its lines to the end of a spec that the page has shown.
 */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*) ?([^\\n]*)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    private record Block(String language, String file, String text) {
        boolean isSpec() {
            return file.matches(".*\\.roster(\\.yaml)?");
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static Stream<Path> pages() throws IOException {
        return Stream.of(list(ROOT), list(ROOT.resolve("docs")), list(ROOT.resolve("examples")))
                .flatMap(List::stream)
                .filter(file -> file.toString().endsWith(".md"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everySpecDoesWhatThePageSays(Path page, @TempDir Path folder) throws IOException {
        List<Block> blocks = BLOCK.matcher(Files.readString(page))
                .results()
                .map(block -> new Block(block.group(1), block.group(2).replaceAll(".*/", ""), block.group(3)))
                .toList();
        for (Path table : list(Path.of("src/test/resources/manual"))) {
            Files.copy(table, folder.resolve(table.getFileName().toString()));
        }
        for (Block block : blocks) {
            if (block.file().isEmpty()) {
                assertThat(block.language()).as("a block with no name").isNotIn("", "roster", "yaml", "csv");
            } else if (block.language().equals("csv")) {
                Files.writeString(folder.resolve(block.file()), block.text());
            }
        }
        for (int i = 0; i < blocks.size(); i++) {
            Block spec = blocks.get(i);
            Path file = folder.resolve(spec.file());
            boolean isDiff = spec.language().equals("diff");
            if (spec.isSpec() && (!isDiff || Files.exists(file))) {
                Files.writeString(
                        file, isDiff ? Files.readString(file) + spec.text().replaceAll("(?m)^\\+", "") : spec.text());
                Call call = Call.in(folder, "check ~" + spec.file());
                String next = i + 1 < blocks.size() ? blocks.get(i + 1).text() : "";
                assertThat(call.err()).as(spec.file()).isEmpty();
                if (next.startsWith(spec.file() + ":")) {
                    assertThat(unwrapped(call.out())).isEqualTo(unwrapped(next));
                } else {
                    assertThat(call.status()).as(call.out()).isZero();
                }
            }
        }
    }

    /** Whether a heading fits one line depends on the length of the folder's path. */
    private static String unwrapped(String message) {
        return message.replace("no schedule:\n  ", "no schedule: ").stripTrailing();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(line -> line.toLowerCase(Locale.ROOT)
                                        .replaceAll("^#+ |[^\\w -]", "")
                                        .replace(' ', '-')))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void everyCommandAndOptionIsDescribed() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/commands.md"));
        for (CommandLine command : Syntax.commandLine().getSubcommands().values()) {
            assertThat(page).contains("`" + command.getCommandName() + "`");
            command.getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(page).contains("`" + option.longestName()));
        }
    }
}
