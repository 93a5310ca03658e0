package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.lsp.RosterLanguageServer;
import io.github.dodosp.internal.recheck.ResultRechecker;
import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.file.JsonRecheck;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.report.text.RecheckText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.run.CellQuestion;
import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.FormatRun;
import io.github.dodosp.internal.run.RepairRun;
import io.github.dodosp.internal.run.Run;
import io.github.dodosp.internal.run.ScheduleCheck;
import io.github.dodosp.internal.run.WhyRun;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.GivenSchedule;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.run.watch.WatchRun;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dodosp} command. It prints UTF-8 in every locale. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Unless told not to, picocli loads java.sql and much of java.time for converters that no option here needs.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        ReaderPreloader.begin(Arguments.haveNoOptions(args));
        System.exit(run(args, writer(FileDescriptor.out), new PrintWriter(writer(FileDescriptor.err))));
    }

    private static Writer writer(FileDescriptor stream) {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    /** Returns the exit status. */
    static int run(String[] args, Writer out, PrintWriter err) {
        try {
            Exit exit = Arguments.haveNoOptions(args)
                    ? decide(Arguments.withoutOptions(args), false, OptionalInt.empty(), out, err)
                    : dispatch(Syntax.commandLine().parseArgs(args), out, err);
            out.flush();
            return exit.code();
        } catch (ParameterException e) {
            complain(String.valueOf(e.getMessage()), err);
            UnmatchedArgumentException.printSuggestions(e, err);
            err.append("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.\n");
            return Exit.BAD_INPUT.code();
        } catch (InvalidPathException e) {
            complain("cannot use the path " + e.getInput() + ". If it is not ASCII, run Java in a UTF-8 locale.", err);
            return Exit.BAD_INPUT.code();
        } catch (IOException e) {
            complain(String.valueOf(e.getMessage()), err);
            return Exit.BAD_INPUT.code();
        } catch (RuntimeException | VirtualMachineError e) {
            complain(LoadedSpec.describe(e), err);
            Terminal.trace(e, err);
            return Exit.FAULT.code();
        } finally {
            err.flush();
        }
    }

    private static Exit dispatch(ParseResult parsed, Writer out, PrintWriter err) throws IOException {
        ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine line = command.commandSpec().commandLine();
        if (parsed.isUsageHelpRequested() || command.isUsageHelpRequested()) {
            out.append(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Exit.FEASIBLE;
        }
        if (parsed.isVersionHelpRequested()) {
            String version = Main.class.getPackage().getImplementationVersion();
            out.append("dodosp " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
            return Exit.FEASIBLE;
        }
        if (!parsed.hasSubcommand()) {
            err.append(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Exit.BAD_INPUT;
        }
        if (command.commandSpec().name().equals(Syntax.COMPLETION)) {
            out.append(AutoComplete.bash("dodosp", parsed.commandSpec().commandLine()));
            return Exit.FEASIBLE;
        }
        ReaderPreloader.await();
        if (command.commandSpec().name().equals(Syntax.FORMAT_COMMAND)) {
            return format(command, out, err);
        }
        if (command.matchedOptionValue(Syntax.WATCH, false)) {
            return watch(Arguments.of(command), out, err);
        }
        GivenSchedule schedule = Arguments.schedule(command);
        if (schedule != null) {
            return judge(Arguments.of(command), schedule, out, err);
        }
        if (StartCommands.has(command)) {
            return new StartCommands(command, out, err).run();
        }
        if (command.commandSpec().name().equals(Syntax.LSP)) {
            return serve(command, err);
        }
        if (Arguments.isWhy(command)) {
            return why(command, out, err);
        }
        return command.commandSpec().name().equals(Syntax.RECHECK)
                ? recheck(command, out, err)
                : decide(Arguments.of(command), Arguments.isRepair(command), Arguments.pick(command), out, err);
    }

    private static Exit judge(Arguments request, GivenSchedule schedule, Writer out, PrintWriter err)
            throws IOException {
        List<Spec> specs = new ArrayList<>();
        for (String path : request.paths()) {
            specs.addAll(SpecFinder.at(path));
        }
        if (specs.size() != 1) {
            complain(
                    "--schedule takes one spec, and " + String.join(", ", request.paths()) + " gives " + specs.size(),
                    err);
            return Exit.BAD_INPUT;
        }
        return ScheduleCheck.judge(specs.get(0), schedule, request.options(), new Terminal(request, out, err));
    }

    /** The protocol asks for the status 1 where the editor has not announced the end. */
    private static Exit serve(ParseResult command, PrintWriter err) {
        SolveOptions options =
                new SolveOptions(SolveOptions.Goal.CHECK, Arguments.timeLimit(command), true, Arguments.from(command));
        // A line that some library prints must not get among the messages.
        System.setOut(System.err);
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        return RosterLanguageServer.serve(options, System.in, out, err) ? Exit.FEASIBLE : Exit.INFEASIBLE;
    }

    private static Exit why(ParseResult command, Writer out, PrintWriter err) throws IOException {
        Arguments request = Arguments.of(command);
        String path = request.paths().get(0);
        List<Spec> specs = SpecFinder.at(path);
        if (specs.size() != 1) {
            complain("why takes one spec, and " + path + " has " + specs.size(), err);
            return Exit.BAD_INPUT;
        }
        Terminal terminal = new Terminal(request, out, err);
        CellQuestion question =
                new CellQuestion(command.matchedPositionalValue(1, ""), command.matchedPositionalValue(2, ""));
        return new WhyRun(request.options(), terminal, terminal::answer).answer(specs.get(0), question);
    }

    private static Exit recheck(ParseResult command, Writer out, PrintWriter err) throws IOException {
        RecheckResult review = ResultRechecker.review(
                command.matchedPositionalValue(0, ""),
                command.matchedPositionalValue(1, ""),
                Arguments.timeLimit(command),
                Arguments.from(command));
        if (command.matchedOptionValue(Syntax.JSON, false)) {
            JsonRecheck.write(review, out);
        } else {
            RecheckText.print(review, out, err);
        }
        return Exit.of(review);
    }

    private static Exit format(ParseResult command, Writer out, PrintWriter err) throws IOException {
        Arguments request = Arguments.of(command);
        List<Spec> specs = find(request, err);
        PrintWriter lines = new PrintWriter(out);
        FormatRun run = new FormatRun(
                new Terminal(request, out, err),
                line -> lines.append(line + "\n").flush());
        Exit exit = command.matchedOptionValue(Syntax.CHECK, false) ? run.check(specs) : run.apply(specs);
        if (!run.unformatted().isEmpty()) {
            out.append(
                    String.join("\n", run.unformatted()) + "\nTo mend that, run the same command without --check.\n");
        }
        return specs.isEmpty() ? Exit.BAD_INPUT : exit;
    }

    private static Exit watch(Arguments request, Writer out, PrintWriter err) throws IOException {
        if (find(request, err).isEmpty()) {
            return Exit.BAD_INPUT;
        }
        new WatchRun(request.paths(), request.options(), request.destination(), new Terminal(request, out, err))
                .follow();
        return Exit.FEASIBLE;
    }

    /** Complains of each folder that has no spec. */
    private static List<Spec> find(Arguments request, PrintWriter err) throws IOException {
        List<Spec> specs = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (String path : request.paths()) {
            if (!specs.addAll(SpecFinder.at(path))) {
                empty.add(path);
            }
        }
        if (!empty.isEmpty()) {
            complain(
                    (specs.isEmpty() ? "" : "warning: ") + "no .roster or .roster.yaml file in "
                            + String.join(", ", empty),
                    err);
        }
        return specs;
    }

    private static Exit decide(Arguments request, boolean repair, OptionalInt pick, Writer out, PrintWriter err)
            throws IOException {
        List<Spec> specs = find(request, err);
        if (specs.isEmpty()) {
            return Exit.BAD_INPUT;
        }
        Terminal terminal = new Terminal(request, out, err);
        if (repair) {
            RepairRun run =
                    new RepairRun(request.options(), RepairCommands.FrontEnd.COMMAND_LINE, terminal, terminal::print);
            return pick.isPresent() ? run.pick(specs, pick.getAsInt()) : run.list(specs);
        }
        return new Run(request.options(), request.destination(), BuildCache.none(), terminal).decide(specs);
    }

    private static void complain(String message, PrintWriter err) {
        err.append("dodosp: " + UserText.printable(message) + "\n");
    }
}
