package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The list of what was read from each table. */
class TablesOptionTest {
    @TempDir
    Path folder;

    @BeforeEach
    void files() throws IOException {
        Files.writeString(
                folder.resolve("a.roster"),
                "days 7 from 2027-03-01\nworkers Ada, Ben\nleave from \"a.csv\" ignore others\n");
        Files.writeString(folder.resolve("a.csv"), """
                Name,From,To,Status,Desk
                Ada,2027-03-02,2027-03-03,Approved,4
                Ben,2027-03-02,2027-03-03,Rejected,5
                Ben,2027-03-04,2027-03-04,Rejected,5
                Zed Park,2027-03-02,2027-03-03,Approved,6
                """);
    }

    @Test
    void theTextIsGivenOnRequest() {
        assertThat(Call.in(folder, "check ~a.roster").out()).doesNotContain("a.csv");
        assertThat(Call.in(folder, "check --tables ~a.roster").out()).contains("""
                a.csv, read by line 3:
                  columns   worker: Name; first: From; last: To; status: Status
                  not read  Desk
                  days      dates
                  line 2    Ada: 2027-03-02..2027-03-03
                  skipped   line 1: the header
                            lines 3 to 4: `Status` is `Rejected`
                            line 5: not a worker
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "generate", "update"})
    void jsonAlwaysHasIt(String command) {
        assertThat(Call.in(folder, command + " --json ~a.roster").out())
                .contains(
                        "{\"number\":5,\"heading\":\"Desk\",\"use\":null}",
                        "\"taken\":[{\"line\":2,\"days\":\"2027-03-02..2027-03-03\",\"worker\":\"Ada\"}]",
                        "{\"reason\":\"not a worker\",\"lines\":[5]}");
    }

    @Test
    void aSpecWithAnErrorHasItToo() throws IOException {
        Files.writeString(folder.resolve("a.csv"), "Name,From\nAda,2027-03-02\nAdaa,2027-03-04\n");
        Call call = Call.in(folder, "check --tables ~a.roster");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).contains("line 2    Ada: 2027-03-02");
    }
}
