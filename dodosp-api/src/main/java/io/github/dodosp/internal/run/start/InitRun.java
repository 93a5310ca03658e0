package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.io.FilePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command {@code init}: writes a first spec, from a template or from a rota, and a POM if that is asked for. */
public final class InitRun {
    private static final Path USUAL_FOLDER = Path.of("src", "main", "rosters");
    private static final String OTHER_NAME = "Choose another name.";

    private final InitOptions options;
    private final LocalDate today;
    private final Messages messages;
    private final NewFiles files = new NewFiles();

    public InitRun(InitOptions options, LocalDate today, Messages messages) {
        this.options = options;
        this.today = today;
        this.messages = messages;
    }

    public void run() throws Refusal, IOException {
        requireFittingOptions();
        Spec spec = spec();
        NewFiles.requireFree(spec, OTHER_NAME);
        Path lock = SpecFiles.lockOf(spec.path());
        boolean isOwnLock = !options.like().isEmpty()
                && FilePaths.real(Path.of(options.like())).equals(FilePaths.real(lock));
        if (!isOwnLock) {
            NewFiles.requireAbsent(lock, CommittedScheduleFile.shownBeside(spec.path(), spec.shownAs()), OTHER_NAME);
        }
        Path pom = options.maven() ? addPom(spec) : null;
        List<String> report = new ArrayList<>();
        if (options.like().isEmpty()) {
            boolean yaml = SpecFiles.isYaml(spec.path());
            files.add(
                    spec.path(),
                    spec.shownAs(),
                    NewFiles.encoded(
                            options.example().isEmpty()
                                    ? StarterFiles.starter(yaml, Words.capital(SpecFiles.baseName(spec.path())), today)
                                    : StarterFiles.example(options.example(), yaml)));
            report.add("Wrote " + UserText.printable(spec.shownAs()) + ". Put in your own days, workers and rules.");
        } else {
            report.add(new RotaImport(options, spec, today, messages).draft(files, isOwnLock));
        }
        files.write();
        if (pom != null) {
            report.add(0, "Wrote " + UserText.printable(pom.toString()) + ".");
        }
        report.add("\n" + nextSteps(spec, pom));
        messages.print(String.join("\n", report));
    }

    private void requireFittingOptions() throws Refusal {
        if (!options.example().isEmpty() && !options.like().isEmpty()) {
            throw new Refusal("start either from an example or from a rota, not from both.");
        }
        if (options.like().isEmpty()
                && !(options.sheet().isEmpty() && options.firstDay().isEmpty())) {
            throw new Refusal("a sheet and a first day belong to a rota; name it with "
                    + messages.either("--like", "-Ddodosp.like") + ".");
        }
    }

    private Spec spec() throws Refusal, IOException {
        String given = options.spec();
        String named = given.matches("(?s)(.*[/\\\\])?[^/\\\\.]+") ? given + ".roster" : given;
        if (Files.isDirectory(Path.of(named)) || !SpecFiles.isSpec(Path.of(named))) {
            throw new Refusal("\"" + given + "\" cannot name a spec. Write NAME.roster, or NAME.roster.yaml for YAML.");
        }
        return SpecFinder.at(named).get(0);
    }

    /** The POM goes above {@code src/main/rosters} if the spec is in that folder, and else beside the spec. */
    private Path addPom(Spec spec) throws Refusal {
        Path folder = FilePaths.absolute(spec.sourceFolder());
        boolean usual = folder.endsWith(USUAL_FOLDER);
        Path pom = spec.path()
                .resolveSibling(usual ? "../../../pom.xml" : "pom.xml")
                .normalize();
        NewFiles.requireAbsent(pom, pom.toString(), "Do without " + messages.either("--maven", "-Ddodosp.maven") + ".");
        files.add(pom, pom.toString(), NewFiles.encoded(StarterFiles.pom(!usual)));
        return pom;
    }

    private String nextSteps(Spec spec, @Nullable Path pom) {
        String file = RepairCommands.path(spec.shownAs());
        String build = pom == null
                        || pom.getParent() == null
                        || FilePaths.absolute(pom).equals(FilePaths.absolute(Path.of("pom.xml")))
                ? "mvn verify"
                : "mvn verify -f " + RepairCommands.path(pom.toString());
        String steps =
                "To see the schedule:\n  " + (pom == null ? messages.either("dodosp generate " + file, build) : build);
        return options.like().isEmpty()
                ? steps
                : steps + "\nTo go on to the next period, once you have read the rules:\n  "
                        + messages.either("dodosp next " + file, "mvn dodosp:next");
    }
}
