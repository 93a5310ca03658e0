package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.run.start.Messages;
import org.apache.maven.plugin.logging.Log;

/** Puts what {@code init} and {@code next} say in the build's log. */
record LogMessages(Log log) implements Messages {
    @Override
    public void print(String text) {
        text.lines().forEach(log::info);
    }

    @Override
    public void warn(String text) {
        text.lines().forEach(log::warn);
    }

    @Override
    public RepairCommands.FrontEnd frontEnd() {
        return RepairCommands.FrontEnd.MAVEN;
    }
}
