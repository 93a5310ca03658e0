package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.report.text.ResultText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A spec with a committed schedule, and the commands as a user runs them. */
final class Committed {
    final Path spec;
    final Path lock;
    private final Project project;

    Committed(Path folder) {
        project = new Project(folder);
        spec = folder.resolve("w.roster");
        lock = folder.resolve("w.lock.csv");
    }

    /** A bar stands for a line feed in both texts. */
    Committed with(String roster, String schedule) throws IOException {
        Files.writeString(lock, schedule.replace('|', '\n'));
        return with(roster);
    }

    Committed with(String roster) throws IOException {
        Files.writeString(spec, roster.replace('|', '\n'));
        return this;
    }

    Result run(Question.Goal goal, String from) throws IOException {
        project.results.clear();
        new Run(new Question(goal, Duration.ofMinutes(1), true, Today.parse(from)), null, Memory.none(), project)
                .decide(List.of(new Spec(spec, "", "w.roster")));
        return project.results.get(0);
    }

    String check(String from) throws IOException {
        return told(run(Question.Goal.CHECK, from));
    }

    String update(String from) throws IOException {
        return told(run(Question.Goal.UPDATE, from));
    }

    /** With a bar for each line feed. */
    String schedule() throws IOException {
        return Files.readString(lock).replace('\n', '|');
    }

    /** All that is said of a result, as text and as JSON. */
    static String told(Result result) throws IOException {
        StringBuilder text = new StringBuilder();
        ResultText.diagnostics(result, text);
        ResultText.verdict(result, null, text);
        JsonResult.write(result, new JsonResult.Options(true, false, ""), text);
        return text.toString();
    }
}
