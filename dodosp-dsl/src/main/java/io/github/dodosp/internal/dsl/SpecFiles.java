package io.github.dodosp.internal.dsl;

import java.nio.file.Path;

/** The names of spec files. */
public final class SpecFiles {
    private static final String SUFFIX = ".roster";

    private SpecFiles() {}

    /** Whether the name is a spec's. Hidden files, such as editors and macOS leave beside a spec, are not. */
    public static boolean isSpec(Path file) {
        String name = fileName(file);
        return hasSuffix(name) && !name.startsWith(".");
    }

    /** NAME of {@code NAME.roster}; of any other file, its whole name. */
    public static String baseName(Path file) {
        String name = fileName(file);
        return hasSuffix(name) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }

    private static boolean hasSuffix(String name) {
        int start = name.length() - SUFFIX.length();
        return start > 0 && name.regionMatches(true, start, SUFFIX, 0, SUFFIX.length());
    }

    private static String fileName(Path file) {
        Path name = file.getFileName();
        return name == null ? "" : name.toString();
    }
}
