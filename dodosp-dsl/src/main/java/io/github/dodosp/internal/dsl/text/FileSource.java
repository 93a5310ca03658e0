package io.github.dodosp.internal.dsl.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Where the reader gets a spec and its tables from. */
@FunctionalInterface
public interface FileSource {
    FileSource DISK = file -> TextFile.open(file, Limits.MEGABYTES);

    FileSource NONE = new FileSource() {
        @Override
        public TextFile open(Path file) throws TextFile.Unreadable {
            return TextFile.of(bytes(file));
        }

        @Override
        public byte[] bytes(Path file) throws TextFile.Unreadable {
            throw TextFile.Unreadable.absent("this spec was given as a text, with no folder");
        }
    };

    TextFile open(Path file) throws TextFile.Unreadable;

    /** The content of a file that is not text. */
    default byte[] bytes(Path file) throws TextFile.Unreadable {
        return TextFile.load(file, Limits.MEGABYTES);
    }

    /** This source with texts, such as an editor's unsaved ones, in the place of some files. Those need not exist. */
    default FileSource withTexts(Map<Path, String> texts) {
        Map<Path, String> byPath = new HashMap<>();
        texts.forEach((file, text) -> byPath.put(file.toAbsolutePath().normalize(), text));
        FileSource others = this;
        return new FileSource() {
            @Override
            public TextFile open(Path file) throws TextFile.Unreadable {
                String text = byPath.get(file.toAbsolutePath().normalize());
                return text == null ? others.open(file) : TextFile.of(text.getBytes(StandardCharsets.UTF_8));
            }

            @Override
            public byte[] bytes(Path file) throws TextFile.Unreadable {
                return others.bytes(file);
            }
        };
    }
}
