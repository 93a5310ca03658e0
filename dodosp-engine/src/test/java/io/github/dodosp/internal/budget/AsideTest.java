package io.github.dodosp.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AsideTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theWorkRunsWhereItIsAskedTo(boolean apart) {
        try (Aside<Thread> aside = new Aside<>(apart, Thread::currentThread)) {
            assertThat(aside.result().equals(Thread.currentThread())).isEqualTo(!apart);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFaultOfTheWorkReachesTheCaller(boolean apart) {
        IllegalStateException fault = new IllegalStateException();
        try (Aside<String> aside = new Aside<>(apart, () -> {
            throw fault;
        })) {
            assertThatThrownBy(aside::result).isSameAs(fault);
        }
    }

    @Test
    void anInterruptEndsTheWorkAndIsKept() {
        try (Aside<Boolean> aside = new Aside<>(true, AsideTest::untilStopped)) {
            Thread.currentThread().interrupt();
            assertThat(aside.result()).isTrue();
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void noWorkOutlivesItsCaller() {
        AtomicBoolean ended = new AtomicBoolean();
        new Aside<>(true, () -> ended.getAndSet(untilStopped())).close();
        assertThat(ended).isTrue();
    }

    private static boolean untilStopped() {
        Deadline deadline = Deadline.never();
        while (!deadline.hasPassed()) {
            Thread.onSpinWait();
        }
        return true;
    }
}
