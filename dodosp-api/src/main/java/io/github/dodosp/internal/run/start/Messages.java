package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.report.repair.RepairCommands;
import java.io.IOException;

/** Where a front end shows what {@code init} and {@code next} have to say. A text may have several lines. */
public interface Messages {
    void print(String text) throws IOException;

    void warn(String text);

    /** How the front end is asked for one of the things that a message advises. */
    RepairCommands.FrontEnd frontEnd();

    /** The one of two spellings that fits the front end. */
    default String either(String commandLine, String maven) {
        return frontEnd() == RepairCommands.FrontEnd.MAVEN ? maven : commandLine;
    }
}
