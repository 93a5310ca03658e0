package io.github.dodosp.internal.cli;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command gave, as if it had been run in the folder of its files. */
record Call(int status, String out, String err) {

    /** A word that starts with {@code ~} is a file in the folder. All JSON that it prints must fit the schema. */
    static Call in(Path folder, String line) {
        String prefix = folder + File.separator;
        String[] args = Stream.of(line.split(" "))
                .map(word -> word.startsWith("~") ? prefix + word.substring(1) : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(args, out, new PrintWriter(err));
        if (List.of(args).contains(Syntax.JSON)) {
            out.toString().lines().forEach(ResultSchema::assertDescribes);
        }
        return new Call(
                status, out.toString().replace(prefix, ""), err.toString().replace(prefix, ""));
    }
}
