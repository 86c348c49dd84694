package io.pplsd.job.run;

import io.pplsd.job.JobSettings;
import io.pplsd.web.Notice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * Shares a part of the heap among the shards on this node.
 *
 * <p>Tables are set aside whole before a shard starts. Of the rest each shard may always have an equal share, and also
 * whatever the others are not near to needing, so a stream of small jobs does not cut a large one short.
 */
@Component
class MemoryBudget {

    private static final long MEGABYTE = 1 << 20;
    /** For the service itself and the database's cache. */
    private static final long SERVICE_BYTES = 96 * MEGABYTE;
    /** The remainder is for the caches of instances and scores, for requests, and for the collector to work in. */
    private static final double SHARE_OF_HEAP = 0.55;

    private static final long MIN_FOR_SOLUTIONS = 8 * MEGABYTE;
    /**
     * A start is only held, with none of the copies that observe a search, so it takes this part of a full estimate.
     */
    private static final int ESTIMATE_PER_START = 2;
    /** A search may double before it next says what it holds. */
    private static final int HEADROOM = 2;

    private final long total;
    private final List<Lease> leases = new ArrayList<>();

    MemoryBudget(JobSettings settings) {
        long heap = Runtime.getRuntime().maxMemory();
        total = settings.memory() != null
                ? settings.memory().toBytes()
                : (long) (SHARE_OF_HEAP * Math.max(heap - SERVICE_BYTES, heap / 4));
    }

    long total() {
        return total;
    }

    /** What is set aside for tables now. */
    synchronized long reserved() {
        // Jobs on one instance share its costs.
        Map<String, Long> instances = new HashMap<>();
        leases.forEach(lease -> instances.put(lease.estimate.instanceId(), lease.estimate.instanceBytes()));
        return instances.values().stream().mapToLong(Long::longValue).sum()
                + leases.stream()
                        .mapToLong(lease -> lease.estimate.tableBytes())
                        .sum();
    }

    /** Why a search that starts from so many solutions could not run here even alone, or null if it could. */
    @Nullable
    Notice refusal(MemoryEstimate estimate, int startSize) {
        long needed = estimate.instanceBytes()
                + estimate.tableBytes()
                + Math.max(MIN_FOR_SOLUTIONS, startSize * estimate.pointBytes() / ESTIMATE_PER_START);
        return needed <= total
                ? null
                : new Notice(
                        "memory",
                        "The search needs %s MB before it can start, and this node has %s MB for searches. Give the service more heap (-Xmx)."
                                .formatted(needed / MEGABYTE + 1, total / MEGABYTE));
    }

    /** Sets a search's tables aside, unless they do not fit beside what the running ones hold. */
    synchronized Optional<Lease> lease(MemoryEstimate estimate) {
        Lease lease = new Lease(estimate);
        leases.add(lease);
        if (reserved()
                        + leases.stream()
                                .mapToLong(each -> Math.max(MIN_FOR_SOLUTIONS, each.held()))
                                .sum()
                > total) {
            leases.remove(lease);
            return Optional.empty();
        }
        share();
        return Optional.of(lease);
    }

    private void share() {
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

        /** Notes how many solutions the shard holds. */
        void holds(long solutions) {
            synchronized (MemoryBudget.this) {
                points = solutions;
                share();
            }
        }

        @Override
        public void close() {
            synchronized (MemoryBudget.this) {
                leases.remove(this);
                share();
            }
        }

        private long held() {
            return points * estimate.pointBytes();
        }

        private long wanted(long equalShare) {
            return Math.min(equalShare, MIN_FOR_SOLUTIONS + HEADROOM * held());
        }
    }
}
