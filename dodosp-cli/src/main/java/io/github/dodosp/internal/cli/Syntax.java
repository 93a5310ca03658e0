package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.run.options.TimeLimit;
import io.github.dodosp.internal.run.start.StarterFiles;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands and their options, built by calls because reading annotations slows every start. */
final class Syntax {

    static final String FROM = "--from";
    static final String RECHECK = "recheck";
    static final String REPAIR = "repair";
    static final String WHY = "why";
    static final String PICK = "--pick";
    static final String INIT = "init";
    static final String NEXT = "next";
    static final String EXAMPLE = "--example";
    static final String LIKE = "--like";
    static final String SHEET = "--sheet";
    static final String FIRST_DAY = "--first-day";
    static final String MAVEN = "--maven";
    static final String DAYS = "--days";
    static final String COMPLETION = "completion";
    static final String LSP = "lsp";
    static final String NO_EXPLAIN = "--no-explain";
    static final String JSON = "--json";
    static final String SCHEDULE = "--schedule";
    static final String TABLES = "--tables";
    static final String TIMINGS = "--timings";
    static final String VERBOSE = "--verbose";
    static final String TIME_LIMIT = "--time-limit";
    static final String EFFORT = "--effort";
    static final String REBALANCE = "--rebalance";
    static final String OUT = "--out";
    static final String FORMAT = "--format";
    static final String BOM = "--bom";
    static final String WATCH = "--watch";
    static final String FORMAT_COMMAND = "format";
    static final String CHECK = "--check";

    private Syntax() {}

    static CommandLine commandLine() {
        CommandSpec root = described("Finds a schedule for a roster, or proves that there is none.")
                .name("dodosp")
                .addOption(flag("Print the version.", "-V", "--version")
                        .versionHelp(true)
                        .build())
                .addSubcommand(INIT, init())
                .addSubcommand("check", check())
                .addSubcommand("generate", generate())
                .addSubcommand("update", update())
                .addSubcommand(NEXT, next())
                .addSubcommand(REPAIR, repair())
                .addSubcommand(WHY, why())
                .addSubcommand("size", size())
                .addSubcommand(RECHECK, recheck())
                .addSubcommand(FORMAT_COMMAND, format())
                .addSubcommand(LSP, lsp())
                .addSubcommand(COMPLETION, completion());
        examples(
                root,
                "Exit status: 0 feasible, 1 infeasible, 2 bad input, 3 undecided, 4 a fault.",
                "dodosp init ward.roster          Write a first spec",
                "dodosp check ward.roster         Is there a schedule, and if not, why?",
                "dodosp generate ward.roster      Draw one",
                "dodosp repair ward.roster        What would give it a schedule?",
                "dodosp why ward.roster Ada 4     What else could Ada do on day 4?",
                "dodosp generate --help           The options of a command");
        return new CommandLine(root).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    private static CommandSpec check() {
        return examples(
                command("Decide each spec, and say why if it has no schedule.")
                        .addOption(valued(
                                        SCHEDULE,
                                        "FILE",
                                        "Hold the rota in this CSV file or .xlsx workbook against the spec.")
                                .build())
                        .addOption(valued(SHEET, "NAME", "The sheet of that workbook, if it has several.")
                                .build())
                        .addOption(from())
                        .addOption(noExplain()),
                "A schedule in NAME.lock.csv beside a spec is held against that spec instead.",
                "dodosp check ward.roster",
                "dodosp check --schedule march.xlsx ward.roster",
                "dodosp check --json --time-limit 10 rosters");
    }

    private static CommandSpec generate() {
        CommandSpec command = command("Draw each spec's schedule, or write it to files.")
                .addOption(valued(OUT, "FOLDER", "Write files here instead of drawing.")
                        .build())
                .addOption(
                        valued(FORMAT, "FORMAT", "Files to write: csv, json, html (the default three), ics, xlsx, md.")
                                .type(String[].class)
                                .splitRegex(",")
                                .completionCandidates(formats())
                                .build())
                .addOption(flag("Start the CSV with a byte-order mark, so that Excel shows accents.", BOM)
                        .build())
                .addOption(flag(
                                "Do it again whenever a spec, a table or a committed schedule is saved, until Ctrl-C.",
                                WATCH)
                        .build())
                .addOption(effort())
                .addOption(from())
                .addOption(noExplain());
        return examples(
                command,
                "The schedule is the one in NAME.lock.csv, if that stands beside the spec.",
                "dodosp generate ward.roster",
                "dodosp generate --out site --format html,ics rosters",
                "dodosp generate --watch --out site ward.roster");
    }

    private static CommandSpec update() {
        return examples(
                command("Write each spec's NAME.lock.csv, or mend it with the fewest changes.")
                        .addOption(effort())
                        .addOption(flag("Also even out the shares of the work, from the first open day.", REBALANCE)
                                .build())
                        .addOption(from()),
                "No other command changes that file. Commit it beside the spec.",
                "dodosp update ward.roster",
                "dodosp update --from 2027-03-15 ward.roster");
    }

    private static CommandSpec repair() {
        CommandSpec command = described("List the changes that would give a schedule, or make one of them.")
                .addOption(valued(PICK, "N", "Make the change with this number, in the spec and its tables.")
                        .build())
                .addOption(from())
                .addOption(timeLimit())
                .addPositional(specs());
        return examples(
                command,
                "Without --pick no file is changed. With it, the exit status is 0 once the change is made.",
                "dodosp repair ward.roster",
                "dodosp repair --pick 2 ward.roster");
    }

    private static CommandSpec why() {
        CommandSpec command = described("Say what else a worker could do on a day, and at what cost.")
                .addOption(flag("Print the answer as one line of JSON.", JSON).build())
                .addOption(flag("List every changed cell and cost, and give proofs in full.", VERBOSE)
                        .build())
                .addOption(from())
                .addOption(timeLimit())
                .addPositional(file(0, "SPEC", "The spec."))
                .addPositional(file(1, "WORKER", "A worker's name."))
                .addPositional(file(2, "DAY", "A date or day number."));
        return examples(
                command,
                "It starts from NAME.lock.csv, or else from what generate gives. No file is changed.",
                "dodosp why ward.roster Ada 2027-03-04",
                "dodosp why ward.roster \"Ben Okafor\" 12");
    }

    private static CommandSpec init() {
        CommandSpec command = described("Write a first spec, or learn one from a rota that you have.")
                .addOption(valued(
                                LIKE,
                                "FILE",
                                "Learn it from this rota, a CSV file or a workbook, and commit that as its schedule.")
                        .build())
                .addOption(valued(SHEET, "NAME", "The rota's sheet, in a workbook that has several.")
                        .build())
                .addOption(valued(FIRST_DAY, "DATE", "The rota's first day, if it has no dates or no year.")
                        .build())
                .addOption(valued(EXAMPLE, "NAME", "Copy an example: ${COMPLETION-CANDIDATES}.")
                        .completionCandidates(StarterFiles.EXAMPLES)
                        .build())
                .addOption(flag("Add a pom.xml, so that `mvn verify` builds it.", MAVEN)
                        .build())
                .addPositional(file(0, "NAME.roster", "The new spec. NAME.roster.yaml is written in YAML."));
        return examples(
                command,
                "No file is replaced.",
                "dodosp init ward.roster",
                "dodosp init --example on-call --maven pager.roster",
                "dodosp init --like march.xlsx ward.roster");
    }

    private static CommandSpec next() {
        CommandSpec command = described("Write the spec of the next period, which continues this one.")
                .addOption(valued(DAYS, "N", "Its length. By default, as many days or months as this one has.")
                        .build())
                .addOption(effort())
                .addOption(timeLimit())
                .addPositional(
                        file(0, "SPEC|FOLDER", "The spec, or a folder with its periods, of which the last is taken."))
                .addPositional(PositionalParamSpec.builder()
                        .index("1")
                        .arity("0..1")
                        .paramLabel("NAME")
                        .type(String.class)
                        .description("The new spec, beside the old. By default, it is called after its days.")
                        .build());
        return examples(
                command,
                "A spec that has no NAME.lock.csv gets one first. No file is replaced.",
                "dodosp next ward.roster",
                "dodosp next --days 14 ward.roster easter.roster");
    }

    private static CommandSpec size() {
        return examples(
                command("Find the fewest and the most workers that have a schedule.")
                        .addOption(noExplain()),
                "The workers must all have the same rules. Their number in the spec is ignored.",
                "dodosp size desk.roster");
    }

    private static CommandSpec recheck() {
        CommandSpec command = described("Hold a stored schedule or certificate against its spec, with no search.")
                .addOption(flag("Print the finding as one line of JSON.", JSON).build())
                .addOption(timeLimit())
                .addOption(valued(FROM, "DAY", "The same as for the run that gave the result.")
                        .build())
                .addPositional(file(0, "SPEC", "The spec."))
                .addPositional(file(1, "RESULT.json", "Its result, from --json or the json format."));
        return examples(
                command,
                "Exit status: 0 it holds, 1 it does not, 2 bad input, 3 only a search can tell.",
                "dodosp generate --json ward.roster > ward.json",
                "dodosp recheck ward.roster ward.json");
    }

    private static CommandSpec format() {
        CommandSpec command = described("Give each .roster file the one layout. Only white space changes.")
                .addOption(flag("Change no file, and exit with 1 if one is not formatted.", CHECK)
                        .build())
                .addPositional(specs());
        return examples(
                command,
                "A spec with an error is left as it is, and so is one in YAML.",
                "dodosp format ward.roster",
                "dodosp format --check rosters");
    }

    private static CommandSpec lsp() {
        CommandSpec command = described("Serve an editor: errors, the verdict and repairs as you type.")
                .addOption(from())
                .addOption(timeLimit())
                .addOption(
                        flag("Has no effect. Some editors add it.", "--stdio").build());
        return examples(
                command,
                "The editor starts it, and they speak the Language Server Protocol on standard input and output.",
                "dodosp lsp",
                "dodosp lsp --time-limit 10");
    }

    private static CommandSpec completion() {
        return examples(
                described("Print a script with which bash and zsh complete these commands."),
                "Put that line in ~/.bashrc or ~/.zshrc to keep it.",
                "eval \"$(dodosp completion)\"");
    }

    private static CommandSpec examples(CommandSpec command, String remark, String... examples) {
        command.usageMessage().footer("", "Examples:%n  " + String.join("%n  ", examples), "", remark);
        return command;
    }

    private static List<String> formats() {
        List<String> words = new ArrayList<>();
        for (Format format : Format.values()) {
            words.add(format.word());
        }
        return words;
    }

    private static PositionalParamSpec file(int index, String label, String description) {
        return PositionalParamSpec.builder()
                .index(Integer.toString(index))
                .paramLabel(label)
                .required(true)
                .type(String.class)
                .description(description)
                .build();
    }

    private static OptionSpec from() {
        return valued(FROM, "DAY", "A date or day number. The days before it are the past, which is never changed.")
                .build();
    }

    private static OptionSpec effort() {
        return valued(
                        EFFORT,
                        "EFFORT",
                        "How long to look for the least cost: normal (the default; the same schedule on any machine), or max (until it is proved, or the time limit).")
                .completionCandidates(List.of("normal", "max"))
                .build();
    }

    private static OptionSpec noExplain() {
        return flag(
                        "Give a proof as it was found: not shortened, and without repairs or reasons for a cost.",
                        NO_EXPLAIN)
                .build();
    }

    private static OptionSpec timeLimit() {
        return valued(TIME_LIMIT, "SECONDS", "For each spec (default: " + TimeLimit.DEFAULT_SECONDS + ").")
                .build();
    }

    private static CommandSpec command(String description) {
        return described(description)
                .addOption(flag("Print one JSON object a line, one for each spec.", JSON)
                        .build())
                .addOption(flag("List the columns and rows that were read from each table.", TABLES)
                        .build())
                .addOption(
                        flag("Say how long each spec took to decide.", TIMINGS).build())
                .addOption(
                        flag("Give proofs in full, and say how hard rules of each spec's kind are to decide.", VERBOSE)
                                .build())
                .addOption(timeLimit())
                .addPositional(specs());
    }

    private static PositionalParamSpec specs() {
        return PositionalParamSpec.builder()
                .paramLabel("SPEC|FOLDER")
                .arity("1..*")
                .required(true)
                .type(String[].class)
                .description("A .roster or .roster.yaml file, or a folder to search for them.")
                .build();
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
