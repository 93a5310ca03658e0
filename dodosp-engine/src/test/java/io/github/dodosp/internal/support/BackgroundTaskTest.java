package io.github.dodosp.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class BackgroundTaskTest {
    @Test
    void theWorkRunsOnAnotherThread() {
        try (BackgroundTask<Thread> aside = new BackgroundTask<>(Thread::currentThread)) {
            assertThat(aside.result()).isNotEqualTo(Thread.currentThread());
        }
    }

    @Test
    void aFaultOfTheWorkReachesTheCaller() {
        IllegalStateException fault = new IllegalStateException();
        try (BackgroundTask<String> aside = new BackgroundTask<>(() -> {
            throw fault;
        })) {
            assertThatThrownBy(aside::result).isSameAs(fault);
        }
    }

    @Test
    void anInterruptEndsTheWorkAndIsKept() {
        try (BackgroundTask<Boolean> aside = new BackgroundTask<>(BackgroundTaskTest::untilStopped)) {
            Thread.currentThread().interrupt();
            assertThat(aside.result()).isTrue();
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void noWorkOutlivesItsCaller() {
        AtomicBoolean ended = new AtomicBoolean();
        new BackgroundTask<>(() -> ended.getAndSet(untilStopped())).close();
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
