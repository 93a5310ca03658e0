package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.run.RepairRun;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.GivenSchedule;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.options.TimeLimit;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * What a command line asks for.
 *
 * @param destination null unless files are to be written
 */
record Arguments(
        List<String> paths,
        SolveOptions options,
        @Nullable OutputOptions destination,
        boolean json,
        boolean timings,
        boolean verbose,
        boolean tables) {

    static Arguments of(ParseResult command) {
        try {
            List<String> paths = isWhy(command) || isNext(command)
                    ? List.of(command.matchedPositionalValue(0, ""))
                    : List.of(command.matchedPositionalValue(0, new String[0]));
            if (paths.contains("")) {
                throw new IllegalArgumentException("an empty argument names no spec or folder.");
            }
            return new Arguments(
                    paths,
                    options(command),
                    destination(command),
                    command.matchedOptionValue(Syntax.JSON, false),
                    command.matchedOptionValue(Syntax.TIMINGS, false),
                    command.matchedOptionValue(Syntax.VERBOSE, false),
                    command.matchedOptionValue(Syntax.TABLES, false));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandSpec().commandLine(), e.getMessage(), e);
        }
    }

    /** Whether they are {@code check} or {@code generate} and paths. These are read without picocli, which is slow to load. */
    static boolean haveNoOptions(String[] args) {
        boolean plain = args.length > 1 && (args[0].equals("check") || args[0].equals("generate"));
        for (String arg : args) {
            plain &= !arg.isEmpty() && !arg.startsWith("-");
        }
        return plain;
    }

    /** For arguments that {@link #haveNoOptions}. */
    static Arguments withoutOptions(String[] args) {
        List<String> paths = List.of(args).subList(1, args.length);
        SolveOptions options = new SolveOptions(
                SolveOptions.Goal.named(args[0]), TimeLimit.parse(TimeLimit.DEFAULT_SECONDS), true, FirstOpenDay.NONE);
        return new Arguments(paths, options, null, false, false, false, false);
    }

    /** The schedule that {@code check} is to judge, or null. */
    static @Nullable GivenSchedule schedule(ParseResult command) {
        if (!command.commandSpec().name().equals("check")
                || !(command.hasMatchedOption(Syntax.SCHEDULE) || command.hasMatchedOption(Syntax.SHEET))) {
            return null;
        }
        String file = command.matchedOptionValue(Syntax.SCHEDULE, "");
        String sheet = command.matchedOptionValue(Syntax.SHEET, "");
        if (file.isEmpty()) {
            throw new ParameterException(command.commandSpec().commandLine(), "name the rota's file with --schedule.");
        }
        return new GivenSchedule(Path.of(file), file, sheet.isEmpty() ? null : sheet);
    }

    static Duration timeLimit(ParseResult command) {
        return parsed(command, Syntax.TIME_LIMIT, TimeLimit.DEFAULT_SECONDS, TimeLimit::parse);
    }

    static boolean isRepair(ParseResult command) {
        return command.commandSpec().name().equals(Syntax.REPAIR);
    }

    static boolean isWhy(ParseResult command) {
        return command.commandSpec().name().equals(Syntax.WHY);
    }

    private static boolean isNext(ParseResult command) {
        return command.commandSpec().name().equals(Syntax.NEXT);
    }

    static OptionalInt pick(ParseResult command) {
        return command.hasMatchedOption(Syntax.PICK)
                ? OptionalInt.of(parsed(command, Syntax.PICK, "", RepairRun::number))
                : OptionalInt.empty();
    }

    static FirstOpenDay from(ParseResult command) {
        return parsed(command, Syntax.FROM, "", FirstOpenDay::parse);
    }

    private static <T> T parsed(ParseResult command, String option, String unset, Function<String, T> parser) {
        try {
            return parser.apply(command.matchedOptionValue(option, unset));
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandSpec().commandLine(), e.getMessage(), e);
        }
    }

    private static SolveOptions options(ParseResult command) {
        return new SolveOptions(
                        isRepair(command)
                                        || isWhy(command)
                                        || command.commandSpec().name().equals(Syntax.FORMAT_COMMAND)
                                ? SolveOptions.Goal.CHECK
                                : isNext(command)
                                        ? SolveOptions.Goal.UPDATE
                                        : SolveOptions.Goal.named(
                                                command.commandSpec().name()),
                        timeLimit(command),
                        !command.matchedOptionValue(Syntax.NO_EXPLAIN, false),
                        from(command))
                .withEffort(command.matchedOptionValue(Syntax.EFFORT, "normal"))
                .rebalancing(command.matchedOptionValue(Syntax.REBALANCE, false));
    }

    private static @Nullable OutputOptions destination(ParseResult command) {
        List<String> formats = List.of(command.matchedOptionValue(Syntax.FORMAT, new String[0]));
        String folder = command.matchedOptionValue(Syntax.OUT, "");
        boolean bom = command.matchedOptionValue(Syntax.BOM, false);
        if (!folder.isEmpty()) {
            return OutputOptions.writing(Path.of(folder), formats).withBom(bom);
        }
        if (command.hasMatchedOption(Syntax.OUT) || !formats.isEmpty() || bom) {
            throw new IllegalArgumentException("to write files, name a folder with --out.");
        }
        return null;
    }
}
