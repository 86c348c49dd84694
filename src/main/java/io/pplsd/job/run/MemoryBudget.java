package io.pplsd.job.run;

import io.pplsd.job.JobSettings;
import io.pplsd.job.schedule.JobFilter;
import io.pplsd.web.Notice;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Shares a part of the heap among the shards on this node.
 *
 * <p>A shard's lookup tables are reserved in full before it starts. The rest is for solutions: each shard is guaranteed
 * an equal share, and may also use what the others will not need soon, so a stream of small jobs does not cut a large
 * one short.
 */
@Component
class MemoryBudget {

    private static final long MEGABYTE = 1 << 20;
    /** The heap left out of the budget for the service itself and the database's cache. */
    private static final long SERVICE_BYTES = 96 * MEGABYTE;
    /**
     * The default budget's share of the remaining heap. The rest is for the caches of instances and scores, for
     * requests, and for the garbage collector.
     */
    private static final double SHARE_OF_HEAP = 0.55;

    private static final long MIN_SOLUTION_BYTES = 8 * MEGABYTE;
    /**
     * Divides the estimated bytes per solution for starting solutions, which lack the copies made to observe a search.
     */
    private static final int START_ESTIMATE_DIVISOR = 2;
    /** The factor by which a search's solutions may grow before it next reports their count. */
    private static final int HEADROOM = 2;

    private final long total;
    private final List<Lease> leases = new ArrayList<>();
    private final MemoryWaitList<Lease> waiting = new MemoryWaitList<>(Instant::now);

    MemoryBudget(JobSettings settings) {
        long heap = Runtime.getRuntime().maxMemory();
        total = settings.memory() != null
                ? settings.memory().toBytes()
                : (long) (SHARE_OF_HEAP * Math.max(heap - SERVICE_BYTES, heap / 4));
    }

    long total() {
        return total;
    }

    /** Returns the bytes currently reserved for instances and lookup tables. */
    synchronized long reserved() {
        return reserved(leases);
    }

    /** The jobs that may ask for a lease now. */
    synchronized JobFilter filter() {
        return waiting.filter(leases);
    }

    private static long reserved(List<Lease> leases) {
        // Jobs on one instance share its costs.
        Map<String, Long> instances = new HashMap<>();
        leases.forEach(lease -> instances.put(lease.estimate.instanceId(), lease.estimate.instanceBytes()));
        return instances.values().stream().mapToLong(Long::longValue).sum()
                + leases.stream()
                        .mapToLong(lease -> lease.estimate.tableBytes())
                        .sum();
    }

    /**
     * Returns an error if a search with {@code startSize} starting solutions would not fit even alone, or else null.
     */
    @Nullable
    Notice checkFits(MemoryEstimate estimate, int startSize) {
        long needed = estimate.instanceBytes()
                + estimate.tableBytes()
                + Math.max(MIN_SOLUTION_BYTES, startSize * estimate.pointBytes() / START_ESTIMATE_DIVISOR);
        return needed <= total
                ? null
                : new Notice(
                        "memory",
                        "The search needs %s MB before it can start, and this node has %s MB for searches. Give the service more heap (-Xmx)."
                                .formatted(needed / MEGABYTE + 1, total / MEGABYTE));
    }

    /** Reserves memory for a search's tables. Returns empty if they do not fit, or if another job is to have the memory first. */
    synchronized Optional<Lease> lease(String jobId, MemoryEstimate estimate) {
        Lease lease = new Lease(estimate);
        if (!waiting.tryEnter(jobId, others -> fits(lease, others), leases)) {
            return Optional.empty();
        }
        leases.add(lease);
        rebalance();
        return Optional.of(lease);
    }

    private boolean fits(Lease lease, List<Lease> others) {
        List<Lease> all = Stream.concat(others.stream(), Stream.of(lease)).toList();
        return reserved(all)
                        + all.stream()
                                .mapToLong(each -> Math.max(MIN_SOLUTION_BYTES, each.held()))
                                .sum()
                <= total;
    }

    private void rebalance() {
        long free = total - reserved();
        long equal = free / Math.max(1, leases.size());
        long wanted = leases.stream().mapToLong(lease -> lease.wanted(equal)).sum();
        leases.forEach(lease -> lease.allowance = free - (wanted - lease.wanted(equal)));
    }

    /** One shard's part of the budget. */
    final class Lease implements AutoCloseable {

        private final MemoryEstimate estimate;
        private long points;
        private volatile long allowance;

        private Lease(MemoryEstimate estimate) {
            this.estimate = estimate;
        }

        MemoryEstimate estimate() {
            return estimate;
        }

        /** The bytes that the shard's solutions may take now. It takes no lock, since the search asks all the time. */
        long allowance() {
            return allowance;
        }

        /** Records how many solutions the shard holds, and recomputes every shard's allowance. */
        void updateSolutionCount(long solutions) {
            synchronized (MemoryBudget.this) {
                points = solutions;
                rebalance();
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                leases.remove(this);
                rebalance();
            }
        }

        private long held() {
            return points * estimate.pointBytes();
        }

        private long wanted(long equalShare) {
            return Math.min(equalShare, MIN_SOLUTION_BYTES + HEADROOM * held());
        }
    }
}
