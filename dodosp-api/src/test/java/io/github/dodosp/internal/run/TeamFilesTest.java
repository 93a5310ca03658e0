package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.cache.BuildCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamFilesTest {
    private Project project;

    private void spec(String workers, int daily) throws IOException {
        project.write(
                "in/a.roster",
                "days 2027-03-01..2027-03-02\nworkers " + workers + "\nrequests { daily: " + daily + " }\n");
    }

    @BeforeEach
    void twoWorkers(@TempDir Path root) throws IOException {
        project = new Project(root);
        spec("Ada, Ben", 2);
    }

    @Test
    void aWorkerWhoLeftLosesTheCalendarAndAStrangerStays() throws IOException {
        project.generate(BuildCache.none(), "ics");
        project.write("out/a/holidays.ics", "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:mine\r\nEND:VCALENDAR\r\n");
        spec("Ada, Cy", 2);
        assertThat(project.generate(BuildCache.none(), "ics")).isEqualTo(Exit.FEASIBLE);
        assertThat(project.outputs()).containsExactly("a/ada.ics", "a/cy.ics", "a/holidays.ics");
    }

    @Test
    void anInfeasibleSpecKeepsOnlyItsCertificate() throws IOException {
        project.generate(BuildCache.none(), "ics", "xlsx", "md");
        spec("Ada, Ben", 3);
        project.generate(BuildCache.none(), "md");
        assertThat(project.outputs()).containsExactly("a.md");
        assertThat(project.root.resolve("out/a")).doesNotExist();
        assertThat(project.root.resolve("out/a.md"))
                .content()
                .contains("Infeasible", "daily: 3", "What would work")
                .doesNotContain("in/");
    }

    @Test
    void aViolatedScheduleLeavesNoCalendar() throws IOException {
        project.generate("ics", "xlsx", "md");
        project.write("in/a.lock.csv", "worker,2027-03-01,2027-03-02\nAda,X,X\nBen,X,.\n");
        assertThat(project.generate("ics", "xlsx", "md")).isEqualTo(Exit.INFEASIBLE);
        assertThat(project.outputs()).containsExactly("a.md");
    }

    @Test
    void aGoneSpecTakesItsCalendars() throws IOException {
        project.generate("ics");
        Files.delete(project.root.resolve("in/a.roster"));
        project.generate("ics");
        assertThat(project.root.resolve("out")).isEmptyDirectory();
    }

    @Test
    void aWorkbookOfTheUsersOwnIsNotStale() throws IOException {
        project.write("out/a.xlsx", "PK and then a workbook of mine");
        spec("Ada, Ben", 3);
        project.generate("xlsx");
        assertThat(project.outputs()).containsExactly("a.xlsx");
    }

    @Test
    void calendarsAreUpToDateOnlyIfAllAreThere() throws IOException {
        Path obstacle = project.write("out/a/ben.ics/note", "");
        assertThat(project.generate("ics")).isEqualTo(Exit.BAD_INPUT);
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        project.generate("ics");
        Files.delete(project.root.resolve("out/a/ben.ics"));
        project.generate("ics");
        assertThat(project.outputs()).containsExactly("a/ada.ics", "a/ben.ics");
        project.generate("ics");
        assertThat(project.skipped).containsExactly("a.roster");
    }

    @Test
    void twoSpecsCannotShareAFolderOfCalendars() throws IOException {
        project.write("in/A.roster.yaml", "days: 7\nworkers: 2\n");
        assertThat(project.generate("ics")).isEqualTo(Exit.BAD_INPUT);
        assertThat(project.outputs()).isEmpty();
    }

    @Test
    void aRosterWithoutDatesGetsAnErrorAndItsOtherFiles() throws IOException {
        project.generate("ics");
        project.write("in/a.roster", Project.FEASIBLE);
        assertThat(project.generate("ics", "xlsx")).isEqualTo(Exit.BAD_INPUT);
        assertThat(project.results.get(0).diagnostics().get(0).message()).contains("need dates");
        assertThat(project.outputs()).containsExactly("a.xlsx");
    }

    @Test
    void theCsvReadsBackAsTheCommittedSchedule() throws IOException {
        spec("\"=1+1\", \"<i>x</i>\", \"../x\", \"a, b; c|d\", \"'q\", \"007\", \"May 3\", \"3 PM\", \"total\"", 4);
        project.generate("csv");
        Path csv = project.root.resolve("out/a.schedule.csv");
        String written = Files.readString(csv);
        assertThat(written).contains("\n'May 3,", "\n'3 PM,");
        Files.move(csv, project.root.resolve("in/a.lock.csv"));
        assertThat(project.generate("csv")).isEqualTo(Exit.FEASIBLE);
        assertThat(project.results.get(0).diagnostics()).isEmpty();
        assertThat(csv).hasContent(written);
    }
}
