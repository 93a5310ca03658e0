package io.github.dodosp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.dodosp.internal.run.CostlyWard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RosterVerdictTest {
    private static final String DESK = """
            days 2027-03-01..2027-03-04
            workers Ada, Ben, Cleo
            requests {
              daily: 3
              thu: 1
            }
            bounds { consecutive on: ..2 }
            """;

    @TempDir
    Path folder;

    private static RosterVerdict verdict(String text) {
        return RosterSpec.parse(text).solve().verdict();
    }

    @Test
    void aScheduleHasItsCellsCostsAndBound() {
        RosterVerdict.Feasible found = (RosterVerdict.Feasible) verdict("""
                days 4 from 2027-03-01
                workers Ada
                shifts { Night: 8h }
                requests on Night { daily: 0, 1, 0, 0 }
                worker Ada {
                  leave: wed
                  prefer off: tue cost 7
                  employed: ..day 3
                }
                """);

        assertThat(found.schedule().workers()).containsExactly("Ada");
        assertThat(found.schedule().row("Ada"))
                .containsExactly(
                        new RosterSchedule.Cell(1, march(1), RosterSchedule.Duty.OFF, Optional.empty()),
                        new RosterSchedule.Cell(2, march(2), RosterSchedule.Duty.ON, Optional.of("Night")),
                        new RosterSchedule.Cell(3, march(3), RosterSchedule.Duty.LEAVE, Optional.empty()),
                        new RosterSchedule.Cell(4, march(4), RosterSchedule.Duty.OFF, Optional.empty()));
        assertThat(found.costs())
                .extracting(
                        RosterViolation::rule,
                        RosterViolation::worker,
                        RosterViolation::firstDay,
                        RosterViolation::lastDay)
                .containsExactly(
                        tuple(new RosterRule("spec.roster", 7, 3, "prefer off: tue cost 7"), Optional.of("Ada"), 2, 2));
        assertThat(found.cost()).isEqualTo(7);
        assertThat(found.lowerBound()).hasValue(7);
        assertThat(found.optimal()).isTrue();
        assertThatThrownBy(() -> found.schedule().row("Ben")).isInstanceOf(IllegalArgumentException.class);
    }

    private static Optional<LocalDate> march(int day) {
        return Optional.of(LocalDate.of(2027, 3, day));
    }

    @Test
    void aBillionWorkersTakeNoMemory() {
        RosterSchedule schedule = ((RosterVerdict.Feasible)
                        verdict("days 2\nworkers 1000000000\nrequests { daily: 1000000000 }"))
                .schedule();

        assertThat(schedule.workers().size()).isEqualTo(1_000_000_000);
        assertThat(schedule.row(schedule.workers().get(999_999_999)))
                .extracting(RosterSchedule.Cell::duty)
                .containsExactly(RosterSchedule.Duty.ON, RosterSchedule.Duty.ON);
    }

    @Test
    void aCertificateHasItsSumsAndEachRepairWorks() {
        RosterVerdict.Infeasible none = (RosterVerdict.Infeasible) verdict(DESK);

        RosterCertificate.Counting proof =
                (RosterCertificate.Counting) none.certificates().get(0);
        assertThat(proof.weights())
                .extracting(RosterCertificate.Weight::day, RosterCertificate.Weight::weight)
                .containsExactly(tuple(1, 1), tuple(2, 1), tuple(3, 1));
        assertThat(List.of(proof.need(), proof.capacity())).containsExactly(9L, 6L);
        assertThat(proof.rules()).extracting(RosterRule::line).containsExactly(2, 4, 7);
        assertThat(proof.explanation()).contains("3 short of 9");
        assertThat(none.repairs())
                .hasSizeGreaterThan(2)
                .allSatisfy(
                        repair -> assertThat(verdict(edited(DESK, repair))).isInstanceOf(RosterVerdict.Feasible.class));
    }

    private static String edited(String text, RosterRepair repair) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        for (int index = repair.edits().size() - 1; index >= 0; index--) {
            RosterRepair.Edit edit = repair.edits().get(index);
            lines.subList(edit.line() - 1, edit.line() - 1 + edit.delete()).clear();
            lines.addAll(edit.line() - 1, edit.insert());
        }
        return String.join("\n", lines);
    }

    @Test
    void aWorkersCertificateNamesTheWorker() {
        RosterVerdict.Infeasible none =
                (RosterVerdict.Infeasible) verdict("days 2\nworkers Ada, Ben\nworker Ben { total on: 3 }");

        assertThat(((RosterCertificate.Worker) none.certificates().get(0)).worker())
                .isEqualTo("Ben");
    }

    @Test
    void whereNoNumberOfWorkersSuitsThereIsACertificateForEachSide() {
        RosterVerdict.Infeasible none = (RosterVerdict.Infeasible)
                verdict("days 2\nworkers minimal\nrequests { daily: 3, 1 }\nbounds { total on: 2 }");

        assertThat(none.certificates())
                .isNotEmpty()
                .allMatch(proof -> proof.explanation().contains("has no schedule"));
    }

    @Test
    void diagnosticsComeBeforeAndAfterSolving() {
        RosterSpec spec = RosterSpec.parse("days 2\nworkers Ada\nworker Adaa { off: mon }");

        assertThat(spec.diagnostics())
                .extracting(
                        RosterDiagnostic::severity,
                        RosterDiagnostic::code,
                        RosterDiagnostic::line,
                        RosterDiagnostic::column)
                .containsExactly(tuple(RosterDiagnostic.Severity.ERROR, "unknown-worker", 3, 8));
        assertThat(spec.solve().diagnostics()).isEqualTo(spec.diagnostics());
        assertThat(spec.solve().verdict()).isEqualTo(new RosterVerdict.Invalid());
    }

    @Test
    void onlyATextWithAPathHasTables() throws IOException {
        Path table = Files.writeString(folder.resolve("need.csv"), "day,staff\n1,2\n");

        assertThat(RosterSpec.parse("days: 1\nworkers: 1\nrequests from: need.csv", folder.resolve("new.roster.yaml"))
                        .solve()
                        .status())
                .isEqualTo(RosterResult.Status.INFEASIBLE);
        for (String path : List.of(table.toString(), table + ".xlsx")) {
            assertThat(RosterSpec.parse("days 1\nworkers 1\nrequests from " + path)
                            .diagnostics())
                    .singleElement()
                    .matches(error -> error.message().contains("given as a text"));
        }
        assertThat(folder.toFile().list()).containsExactly("need.csv");
    }

    @Test
    void aCommittedScheduleMayBreakRulesInThePast() throws IOException {
        Files.writeString(folder.resolve("a.lock.csv"), "worker,2027-03-01,2027-03-02\nAda,X,X\n");
        RosterSpec spec = RosterSpec.parse(
                "days 2 from 2027-03-01\nworkers Ada\nworker Ada { off: mon }", folder.resolve("a.roster"));

        assertThat(((RosterVerdict.Violated) spec.solve().verdict()).violations())
                .extracting(each -> each.rule().text(), RosterViolation::worker, RosterViolation::firstDay)
                .containsExactly(tuple("off: mon", Optional.of("Ada"), 1));
        for (RosterOptions options : List.of(
                RosterOptions.defaults().withFrom(2), RosterOptions.defaults().withFrom(LocalDate.of(2027, 3, 2)))) {
            RosterResult result = spec.solve(options);
            assertThat(result.verdict()).isInstanceOf(RosterVerdict.Feasible.class);
            assertThat(result.diagnostics()).extracting(RosterDiagnostic::code).containsExactly("broken-in-past");
        }
    }

    @Test
    void cancelledOrOutOfTimeAtOnceItIsUndecided() {
        RosterSpec spec = RosterSpec.parse(CostlyWard.spec(28, 20));

        assertThat(spec.solve(RosterOptions.defaults().withCancellation(() -> true))
                        .verdict())
                .isEqualTo(new RosterVerdict.Undecided());
        assertThat(spec.solve(RosterOptions.defaults().withTimeLimit(Duration.ZERO))
                        .verdict())
                .isEqualTo(new RosterVerdict.Undecided());
    }

    @Test
    void cancelledLaterItHasTheBestScheduleSoFar() {
        List<Long> costs = new ArrayList<>();
        Set<Thread> threads = Collections.synchronizedSet(new HashSet<>());
        AtomicBoolean enough = new AtomicBoolean();
        RosterOptions options = RosterOptions.defaults()
                .withEffort(RosterOptions.Effort.MAX)
                .withCancellation(enough::get)
                .withProgress((cost, lowerBound) -> {
                    threads.add(Thread.currentThread());
                    costs.add(cost);
                    enough.set(cost < costs.get(0));
                });

        RosterVerdict.Feasible found = (RosterVerdict.Feasible)
                RosterSpec.parse(CostlyWard.spec(28, 20)).solve(options).verdict();

        assertThat(found.cutShort()).isTrue();
        assertThat(found.cost()).isLessThan(costs.get(0)).isLessThanOrEqualTo(costs.get(costs.size() - 1));
        assertThat(threads).containsExactly(Thread.currentThread());
    }

    @Test
    void whatACallbackThrowsReachesTheCaller() {
        RosterSpec spec = RosterSpec.parse(CostlyWard.spec(14, 8));
        RuntimeException own = new UnsupportedOperationException();

        assertThatThrownBy(() -> spec.solve(RosterOptions.defaults().withProgress((cost, lowerBound) -> {
                    throw own;
                })))
                .isSameAs(own);
        assertThatThrownBy(() -> spec.solve(RosterOptions.defaults().withCancellation(() -> {
                    throw own;
                })))
                .isSameAs(own);
    }

    @Test
    void threadsThatShareSpecsGetWhatOneThreadGets() throws Exception {
        Files.writeString(folder.resolve("need.csv"), "day,staff\n1,3\n2,3\n3,3\n");
        List<RosterSpec> specs = List.of(
                RosterSpec.parse(DESK),
                RosterSpec.read(Path.of("../examples/src/main/rosters/ward.roster")),
                RosterSpec.parse(CostlyWard.spec(7, 4)),
                RosterSpec.parse(
                        "days 3\nworkers 3\nrequests from need.csv\nbounds { total on: ..2 }",
                        folder.resolve("a.roster")));
        List<Callable<RosterVerdict>> calls = new ArrayList<>();
        specs.forEach(
                spec -> calls.addAll(Collections.nCopies(4, () -> spec.solve().verdict())));
        List<RosterVerdict> alone = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<RosterVerdict>> together = threads.invokeAll(calls);
            specs.forEach(spec -> alone.add(spec.solve().verdict()));
            for (int call = 0; call < calls.size(); call++) {
                assertThat(together.get(call).get()).isEqualTo(alone.get(call / 4));
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
