package io.github.dodosp.internal.run.find;

import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.run.io.IoErrors;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Predicate;

/** Turns files and folders into specs. */
public final class SpecFinder {
    private SpecFinder() {}

    /** The specs of a folder, or else the file itself, whatever it is called and whether or not it exists. */
    public static List<Spec> at(String argument) throws IOException {
        Path path = Path.of(argument);
        if (Files.isDirectory(path)) {
            return in(path, argument, name -> true);
        }
        int cut = Math.max(argument.lastIndexOf('/'), argument.lastIndexOf(File.separatorChar)) + 1;
        return List.of(new Spec(path, argument.substring(0, cut), argument.substring(cut)));
    }

    /** The wanted specs in a folder and its subfolders, hidden ones aside, sorted by path. */
    public static List<Spec> in(Path folder, String shownAs, Predicate<String> wanted) throws IOException {
        boolean ended = shownAs.isEmpty() || shownAs.endsWith("/") || shownAs.endsWith(File.separator);
        String prefix = ended ? shownAs : shownAs + "/";
        List<Spec> specs = new ArrayList<>();
        SimpleFileVisitor<Path> visitor = new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return isHidden(directory) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (SpecFiles.isSpec(file) && wanted.test(name)) {
                    specs.add(new Spec(file, prefix, name));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                // An editor's temporary file can go between being listed and being looked at.
                if (e instanceof FileSystemLoopException || e instanceof NoSuchFileException || isHidden(file)) {
                    return FileVisitResult.CONTINUE;
                }
                throw new IOException("cannot search " + file + ": " + IoErrors.reason(e), e);
            }

            private boolean isHidden(Path path) {
                return !path.equals(folder)
                        && String.valueOf(path.getFileName()).startsWith(".");
            }
        };
        Files.walkFileTree(folder, EnumSet.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        specs.sort(Comparator.comparing(Spec::name));
        return specs;
    }
}
