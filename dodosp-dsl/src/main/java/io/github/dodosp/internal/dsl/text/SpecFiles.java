package io.github.dodosp.internal.dsl.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The names of spec files. */
public final class SpecFiles {
    private static final String SUFFIX = ".roster";
    private static final String LOCK_SUFFIX = ".lock.csv";
    private static final List<String> SUFFIXES = List.of(SUFFIX, SUFFIX + ".yaml", SUFFIX + ".yml");

    private SpecFiles() {}

    /** Whether the name is a spec's. Hidden files, such as editors and macOS leave beside a spec, are not. */
    public static boolean isSpec(Path file) {
        String name = fileName(file);
        return !baseName(file).equals(name) && !name.startsWith(".");
    }

    /** Whether the name is a YAML file's, with or without {@code .roster} in it. */
    public static boolean isYaml(Path file) {
        String name = fileName(file);
        return hasSuffix(name, ".yaml") || hasSuffix(name, ".yml");
    }

    /** NAME of {@code NAME.roster}, {@code NAME.roster.yaml} or {@code NAME.roster.yml}; of any other file, its whole name. */
    public static String baseName(Path file) {
        String name = fileName(file);
        for (String suffix : SUFFIXES) {
            if (hasSuffix(name, suffix)) {
                return name.substring(0, name.length() - suffix.length());
            }
        }
        return name;
    }

    /** The schedule that a team commits beside a spec. */
    public static Path lockOf(Path spec) {
        return spec.resolveSibling(baseName(spec) + LOCK_SUFFIX);
    }

    /** The specs whose committed schedule a file would be. They need not exist. */
    public static List<Path> specsOf(Path lock) {
        String name = fileName(lock);
        return hasSuffix(name, LOCK_SUFFIX)
                ? SUFFIXES.stream()
                        .map(suffix ->
                                lock.resolveSibling(name.substring(0, name.length() - LOCK_SUFFIX.length()) + suffix))
                        .toList()
                : List.of();
    }

    private static boolean hasSuffix(String name, String suffix) {
        int start = name.length() - suffix.length();
        return start > 0 && name.regionMatches(true, start, suffix, 0, suffix.length());
    }

    private static String fileName(Path file) {
        Path name = file.getFileName();
        return name == null ? "" : name.toString();
    }

    public static boolean isWorkbook(Path file) {
        return endsIn(file, ".xlsx", ".xlsm");
    }

    /** Whether it is a spreadsheet in a format that is not read. */
    public static boolean isOtherSpreadsheet(Path file) {
        return endsIn(file, ".xls", ".xlsb", ".ods", ".fods", ".numbers");
    }

    public static boolean isCalendar(Path file) {
        return endsIn(file, ".ics", ".ical", ".icalendar");
    }

    private static boolean endsIn(Path file, String... extensions) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return List.of(extensions).contains(name.substring(Math.max(0, name.lastIndexOf('.'))));
    }
}
