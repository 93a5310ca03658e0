package io.github.dodosp.internal.lsp;

import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Handles all messages in their order, so that the server's state needs no locks. A fault ends only the task that has it. */
final class ServerThread extends ScheduledThreadPoolExecutor {

    private final PrintWriter log;

    ServerThread(PrintWriter log) {
        super(
                1,
                work -> {
                    Thread thread = new Thread(work, "dodosp-server");
                    thread.setDaemon(true);
                    return thread;
                },
                new DiscardPolicy());
        this.log = log;
        setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** A request that the editor cancels before its turn is skipped. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Callable<T> work) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        execute(() -> complete(answer, work));
        return answer;
    }

    /** Does the work at once. */
    <T extends @Nullable Object> void complete(CompletableFuture<T> answer, Callable<T> work) {
        try {
            if (!answer.isDone()) {
                answer.complete(work.call());
            }
        } catch (ResponseErrorException e) {
            answer.completeExceptionally(e);
        } catch (Exception | VirtualMachineError e) {
            fail(answer, e);
        }
    }

    void fail(CompletableFuture<?> answer, Throwable fault) {
        report(fault);
        answer.completeExceptionally(new ResponseErrorException(
                new ResponseError(ResponseErrorCode.InternalError, LoadedSpec.describe(fault), null)));
    }

    /** Runs a task again and again with this pause, even after a fault. */
    @SuppressWarnings("FutureReturnValueIgnored") // afterExecute reports the faults.
    void repeat(Runnable task, int pauseMillis) {
        schedule(
                () -> {
                    try {
                        task.run();
                    } finally {
                        repeat(task, pauseMillis);
                    }
                },
                pauseMillis,
                TimeUnit.MILLISECONDS);
    }

    @Override
    protected void afterExecute(Runnable task, @Nullable Throwable unused) {
        try {
            if (task instanceof Future<?> future && future.isDone() && !future.isCancelled()) {
                future.get();
            }
        } catch (ExecutionException e) {
            report(e.getCause() == null ? e : e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void report(Throwable fault) {
        log.println("dodosp: " + LoadedSpec.describe(fault));
        fault.printStackTrace(log);
        log.flush();
    }
}
