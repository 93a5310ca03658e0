package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.start.InitOptions;
import io.github.dodosp.internal.run.start.InitRun;
import io.github.dodosp.internal.run.start.Messages;
import io.github.dodosp.internal.run.start.NextRun;
import io.github.dodosp.internal.run.start.Refusal;
import io.github.dodosp.internal.run.start.SpecChain;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The commands {@code init} and {@code next}. */
final class StartCommands implements Messages {
    private final ParseResult command;
    private final Writer out;
    private final PrintWriter err;

    StartCommands(ParseResult command, Writer out, PrintWriter err) {
        this.command = command;
        this.out = out;
        this.err = err;
    }

    static boolean has(ParseResult command) {
        return List.of(Syntax.INIT, Syntax.NEXT).contains(command.commandSpec().name());
    }

    Exit run() throws IOException {
        try {
            return command.commandSpec().name().equals(Syntax.INIT) ? init() : next();
        } catch (Refusal e) {
            warn("dodosp: " + e.getMessage());
            return Exit.BAD_INPUT;
        }
    }

    private Exit init() throws Refusal, IOException {
        InitOptions options = new InitOptions(
                command.matchedPositionalValue(0, ""),
                option(Syntax.EXAMPLE),
                option(Syntax.LIKE),
                option(Syntax.SHEET),
                option(Syntax.FIRST_DAY),
                command.matchedOptionValue(Syntax.MAVEN, false));
        new InitRun(options, LocalDate.now(ZoneId.systemDefault()), this).run();
        return Exit.FEASIBLE;
    }

    private Exit next() throws Refusal, IOException {
        Arguments request = Arguments.of(command);
        Spec spec = SpecChain.last(SpecFinder.at(request.paths().get(0)), this);
        return new NextRun(request.options(), new Terminal(request, out, err), this)
                .run(spec, command.matchedPositionalValue(1, ""), option(Syntax.DAYS));
    }

    /** Empty if it is not given. An empty value is a mistake, such as a variable that a script has not set. */
    private String option(String name) {
        String value = command.matchedOptionValue(name, "");
        if (value.isEmpty() && command.hasMatchedOption(name)) {
            throw new ParameterException(command.commandSpec().commandLine(), name + " needs a value.");
        }
        return value;
    }

    @Override
    public void print(String text) throws IOException {
        out.append(text).append('\n').flush();
    }

    @Override
    public void warn(String text) {
        err.append(text).append('\n').flush();
    }

    @Override
    public RepairCommands.FrontEnd frontEnd() {
        return RepairCommands.FrontEnd.COMMAND_LINE;
    }
}
