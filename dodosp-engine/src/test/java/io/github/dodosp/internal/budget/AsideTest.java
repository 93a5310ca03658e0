package io.github.dodosp.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class AsideTest {
    @Test
    void theWorkRunsOnAnotherThread() {
        try (Aside<Thread> aside = new Aside<>(Thread::currentThread)) {
            assertThat(aside.result()).isNotEqualTo(Thread.currentThread());
        }
    }

    @Test
    void aFaultOfTheWorkReachesTheCaller() {
        IllegalStateException fault = new IllegalStateException();
        try (Aside<String> aside = new Aside<>(() -> {
            throw fault;
        })) {
            assertThatThrownBy(aside::result).isSameAs(fault);
        }
    }

    @Test
    void anInterruptEndsTheWorkAndIsKept() {
        try (Aside<Boolean> aside = new Aside<>(AsideTest::untilStopped)) {
            Thread.currentThread().interrupt();
            assertThat(aside.result()).isTrue();
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void noWorkOutlivesItsCaller() {
        AtomicBoolean ended = new AtomicBoolean();
        new Aside<>(() -> ended.getAndSet(untilStopped())).close();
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
