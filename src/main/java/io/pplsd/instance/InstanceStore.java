package io.pplsd.instance;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pplsd.format.ReadResult;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.instance.InstanceChunks.CostsSummary;
import io.pplsd.model.Instance;
import io.pplsd.model.Outline;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores and caches instances. They are immutable, so only a deletion can make a node's cache stale. */
@Service
public class InstanceStore {

    /** The unit of the cache's weights, which are ints and would overflow in bytes. */
    private static final int KIBIBYTE = 1024;

    private static final Duration MAX_WAIT_FOR_MEMORY = Duration.ofSeconds(30);
    private static final Duration SHORT_WAIT_FOR_MEMORY = Duration.ofSeconds(2);

    /** A larger instance, which a node with more heap has stored, is not loaded for a request. */
    private static final double MAX_HEAP_SHARE = 0.55;

    /** The most labels and notes in the cache of outlines, which then takes a few megabytes. */
    private static final int MAX_CACHED_LABELS = 100_000;

    private final Cache<String, Outline> outlines = Caffeine.newBuilder()
            .maximumWeight(MAX_CACHED_LABELS)
            .weigher((String id, Outline outline) ->
                    outline.labels().size() * (1 + outline.notes().columns().size()))
            .executor(Runnable::run)
            .build();

    private final HeapBudget budget;
    private final InstanceRepository rows;
    private final InstanceChunks chunks;
    private final TransactionTemplate transactions;

    /** Lets all users of an instance share one copy, even if it is too large for {@link #recent}. */
    private final Cache<String, Instance> inUse =
            Caffeine.newBuilder().weakValues().build();

    /** Holds strong references to recently used instances, so that they are not garbage-collected between uses. */
    private final Cache<String, Instance> recent;

    InstanceStore(
            InstanceRepository rows,
            InstanceChunks chunks,
            TransactionTemplate transactions,
            InstanceSettings settings) {
        this.rows = rows;
        this.chunks = chunks;
        this.transactions = transactions;
        budget = new HeapBudget(settings.uploadBytes());
        recent = Caffeine.newBuilder()
                .maximumWeight(settings.cacheBytes() / KIBIBYTE)
                .weigher((String id, Instance data) -> Math.toIntExact(data.bytes() / KIBIBYTE + 1))
                .executor(Runnable::run)
                .build();
    }

    /** Returns the instance's summary, without loading its costs. */
    public Optional<InstanceSummary> find(String id) {
        return rows.findById(id).map(InstanceEntity::summary);
    }

    /** Returns what it takes to show an instance's fronts, without loading its costs. */
    public Optional<Outline> outline(String id) {
        return costsSummary(id)
                .map(summary ->
                        outlines.get(id, key -> chunks.readOutline(key, summary).orElse(null)));
    }

    /** The heap that an instance takes once it is loaded. */
    public Optional<Long> heapBytes(String id) {
        return costsSummary(id).map(CostsSummary::heapBytes);
    }

    /**
     * Applies a function to the whole instance, which is charged to the budget for reading while the function runs.
     *
     * @throws HeapBudget.BusyException if the memory does not become free soon
     */
    public <T> Optional<T> withCosts(String id, Function<Instance, T> function) {
        return heapBytes(id).flatMap(bytes -> {
            if (isTooLarge(bytes)) {
                throw new ApiException(
                        HttpStatus.SERVICE_UNAVAILABLE,
                        "The instance takes %s MB, which is too much for this node's heap. Start the service with a larger -Xmx."
                                .formatted(bytes >> 20));
            }
            return withLease(id, bytes, MAX_WAIT_FOR_MEMORY, function);
        });
    }

    /** As {@link #withCosts}, for a reply that can do without: it is also empty if there is no memory for the costs. */
    public <T> Optional<T> withCostsIfAffordable(String id, Function<Instance, T> function) {
        try {
            return Optional.ofNullable(inUse.getIfPresent(id))
                    .map(function)
                    .or(() -> heapBytes(id)
                            .filter(bytes -> !isTooLarge(bytes))
                            .flatMap(bytes -> withLease(id, bytes, SHORT_WAIT_FOR_MEMORY, function)));
        } catch (HeapBudget.BusyException busy) {
            return Optional.empty();
        }
    }

    /** Loads an instance for a caller that has reserved its memory in a budget of its own. */
    public Optional<Instance> loadReserved(String id) {
        if (!rows.existsById(id)) {
            evict(id);
            return Optional.empty();
        }
        return Optional.ofNullable(inUse.get(id, key -> chunks.read(key).orElse(null)))
                .map(found -> recent.get(id, key -> found));
    }

    /** The budget that uploads and loads share. */
    HeapBudget budget() {
        return budget;
    }

    Page<InstanceSummary> list(Paging paging) {
        List<InstanceSummary> items = rows.newest(paging.offset(), paging.limit()).stream()
                .map(InstanceEntity::summary)
                .toList();
        return paging.page(items, rows.count());
    }

    InstanceSummary add(String id, ReadResult read) {
        Instance data = read.instance();
        InstanceSummary summary = InstanceSummary.of(id, read, Instant.now().truncatedTo(ChronoUnit.MICROS));
        transactions.executeWithoutResult(status -> {
            rows.saveAndFlush(new InstanceEntity(summary));
            chunks.write(id, data);
        });
        inUse.put(id, data);
        recent.put(id, data);
        return summary;
    }

    void delete(String id) {
        try {
            if (rows.remove(id) == 0) {
                throw ApiException.notFound("instance", id);
            }
        } catch (DataIntegrityViolationException referredTo) {
            throw ApiException.conflict("The instance " + ApiNames.quote(id)
                    + " is in use. Delete its jobs and experiments first; GET /api/v1/jobs?instanceId=" + id
                    + " lists the jobs.");
        }
        evict(id);
    }

    private void evict(String id) {
        inUse.invalidate(id);
        recent.invalidate(id);
        outlines.invalidate(id);
    }

    private Optional<CostsSummary> costsSummary(String id) {
        return chunks.summary(id)
                .or(() -> withLease(id, chunks.maxHeapBytes(id), MAX_WAIT_FOR_MEMORY, instance -> {
                    CostsSummary summary = CostsSummary.of(instance);
                    chunks.saveSummary(id, summary);
                    return summary;
                }));
    }

    private static boolean isTooLarge(long bytes) {
        return bytes > MAX_HEAP_SHARE * Runtime.getRuntime().maxMemory();
    }

    private <T> Optional<T> withLease(String id, long bytes, Duration wait, Function<Instance, T> function) {
        try (HeapBudget.Lease unused = budget.await(bytes, wait)) {
            return loadReserved(id).map(function);
        } catch (InterruptedException shutdown) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
