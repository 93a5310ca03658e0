package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.run.TimeLimit;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and their options, built by calls because reading annotations slows every start. */
final class Syntax {
    static final String GENERATE = "generate";
    static final String JSON = "--json";
    static final String TIMINGS = "--timings";
    static final String TIME_LIMIT = "--time-limit";
    static final String OUT = "--out";
    static final String FORMAT = "--format";

    private Syntax() {}

    static CommandLine commandLine() {
        CommandSpec root = described("Finds a schedule for a roster, or proves that there is none.")
                .name("dodosp")
                .addOption(flag("Print the version.", "-V", "--version")
                        .versionHelp(true)
                        .build())
                .addSubcommand("check", command("Decide each spec, and say why if it has no schedule."))
                .addSubcommand(GENERATE, generate());
        root.usageMessage()
                .footer("", "Exit status: 0 feasible, 1 infeasible, 2 bad input, 3 undecided,", "4 a fault in dodosp.");
        return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private static CommandSpec generate() {
        return command("Draw each spec's schedule, or write it to files.")
                .addOption(valued(OUT, "FOLDER", "Write files here instead of drawing.")
                        .build())
                .addOption(valued(FORMAT, "FORMAT", "Files to write: csv, json (default: both).")
                        .type(String[].class)
                        .splitRegex(",")
                        .build());
    }

    private static CommandSpec command(String description) {
        return described(description)
                .addOption(flag("Print one JSON object a line, one for each spec.", JSON)
                        .build())
                .addOption(
                        flag("Say how long each spec took to decide.", TIMINGS).build())
                .addOption(valued(TIME_LIMIT, "SECONDS", "For each spec (default: " + TimeLimit.DEFAULT_SECONDS + ").")
                        .build())
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("SPEC|FOLDER")
                        .arity("1..*")
                        .required(true)
                        .type(String[].class)
                        .description("A .roster file, or a folder to search for them.")
                        .build());
    }

    private static CommandSpec described(String description) {
        CommandSpec command = CommandSpec.create()
                .addOption(
                        flag("Print this help.", "-h", "--help").usageHelp(true).build());
        command.usageMessage().description(description);
        return command;
    }

    private static OptionSpec.Builder flag(String description, String... names) {
        return OptionSpec.builder(names).type(boolean.class).description(description);
    }

    private static OptionSpec.Builder valued(String name, String label, String description) {
        return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
    }
}
