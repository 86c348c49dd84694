package io.pplsd.job;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** Queries on jobs' rows. */
interface JobRepository extends Repository<JobEntity, String> {

    String MATCHING = "from JobEntity where (:status is null or status = :status)"
            + " and (:instanceId is null or instanceId = :instanceId) and (:runs = true or not owned)";

    Optional<JobEntity> findById(String id);

    Optional<JobEntity> findByIdempotencyKey(String key);

    long countByStatus(JobStatus status);

    void flush();

    @Query(MATCHING + " order by ordinal desc limit :limit offset :offset")
    List<JobEntity> page(@Nullable JobStatus status, @Nullable String instanceId, boolean runs, int offset, int limit);

    @Query("select count(*) " + MATCHING)
    long count(@Nullable JobStatus status, @Nullable String instanceId, boolean runs);

    @Query("select id from JobEntity where finishedAt < :time and not owned")
    List<String> endedBefore(Instant time, Limit limit);
}
