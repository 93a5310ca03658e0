package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @ParameterizedTest
    @ValueSource(strings = {"check|a.roster", "generate|a b.roster|rosters", "check|@file|check|a,b|\"c\"| "})
    void pathsAloneMeanTheSameWithAndWithoutPicocli(String line) {
        String[] args = line.split("\\|", -1);
        assertThat(Arguments.haveNoOptions(args)).isTrue();
        assertThat(Arguments.withoutOptions(args))
                .isEqualTo(Arguments.of(Syntax.commandLine().parseArgs(args).subcommand()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "check|a|--json", "check|-h", "check|a|", "check|--|a", "repair|a", "chekc|a"})
    void allElseIsLeftToPicocli(String line) {
        assertThat(Arguments.haveNoOptions(line.split("\\|", -1))).isFalse();
    }
}
