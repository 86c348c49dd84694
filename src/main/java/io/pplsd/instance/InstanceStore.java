package io.pplsd.instance;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.pplsd.model.Instance;
import io.pplsd.web.ApiException;
import io.pplsd.web.ApiNames;
import io.pplsd.web.Notice;
import io.pplsd.web.Page;
import io.pplsd.web.Paging;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Stores and caches instances. They are immutable, so only a deletion can make a node's cache stale. */
@Service
public class InstanceStore {

    /** The unit of the cache's weights, which are ints and would overflow in bytes. */
    private static final int KIBIBYTE = 1024;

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

    public Optional<Instance> data(String id) {
        if (!rows.existsById(id)) {
            evict(id);
            return Optional.empty();
        }
        Optional<Instance> data =
                Optional.ofNullable(inUse.get(id, key -> chunks.read(key).orElse(null)));
        return data.map(found -> recent.get(id, key -> found));
    }

    Page<InstanceSummary> list(Paging paging) {
        List<InstanceSummary> items = rows.newest(paging.offset(), paging.limit()).stream()
                .map(InstanceEntity::summary)
                .toList();
        return paging.page(items, rows.count());
    }

    InstanceSummary add(String id, Instance data, List<Notice> warnings) {
        InstanceSummary summary =
                InstanceSummary.of(id, data, warnings, Instant.now().truncatedTo(ChronoUnit.MICROS));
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
    }
}
