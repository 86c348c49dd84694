package io.pplsd.job.run;

import io.pplsd.engine.pool.JitHints;
import io.pplsd.engine.pool.WorkerPool;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.util.Assert;

/** This process as a member of the cluster: its search threads, and whether it is shutting down. */
@Component
class ClusterNode implements DisposableBean {

    private final WorkerPool pool;
    private final ExecutorService observers =
            Executors.newCachedThreadPool(new CustomizableThreadFactory("pplsd-observer-"));
    private volatile boolean closing;

    ClusterNode(@Value("${pplsd.threads:#{null}}") @Nullable Integer threads) {
        Assert.isTrue(threads == null || threads > 0, "pplsd.threads must be at least 1");
        JitHints.apply();
        pool = new WorkerPool(
                Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors()));
    }

    WorkerPool pool() {
        return pool;
    }

    <T> Future<T> observe(Callable<T> search) {
        return observers.submit(search);
    }

    boolean closing() {
        return closing;
    }

    void beginClosing() {
        closing = true;
    }

    @Override
    public void destroy() {
        observers.shutdown();
        pool.close();
    }
}
