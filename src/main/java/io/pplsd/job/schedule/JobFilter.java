package io.pplsd.job.schedule;

import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs whose shards a node can take now. It narrows the query for due tasks, because a task that is taken and
 * handed back costs two writes, and would be taken again at the next poll.
 *
 * @param only the ids of the jobs that are allowed, or null for all
 * @param limit the most tasks to fetch
 */
public record JobFilter(@Nullable Set<String> only, Set<String> except, int limit) {

    public static final JobFilter ALL = except(Set.of());
    public static final JobFilter NONE = only(Set.of());

    /** A shard's task is named after its job's id, which is a UUID. */
    private static final String JOB_ID = "left(task_instance, 36)";

    public static JobFilter only(Set<String> jobIds) {
        return new JobFilter(jobIds, Set.of(), Integer.MAX_VALUE);
    }

    public static JobFilter except(Set<String> jobIds) {
        return new JobFilter(null, jobIds, Integer.MAX_VALUE);
    }

    public JobFilter withLimit(int tasks) {
        return new JobFilter(only, except, tasks);
    }

    public JobFilter and(JobFilter other) {
        Set<String> both =
                only == null ? other.only : only.stream().filter(other::allows).collect(Collectors.toSet());
        return new JobFilter(
                both,
                Stream.concat(except.stream(), other.except.stream()).collect(Collectors.toSet()),
                Math.min(limit, other.limit));
    }

    public boolean allows(String jobId) {
        return (only == null || only.contains(jobId)) && !except.contains(jobId);
    }

    /** SQL to append to a where clause. */
    String condition() {
        return (only == null ? "" : " and " + JOB_ID + " in " + literals(only)) + " and " + JOB_ID + " not in "
                + literals(except);
    }

    /** The list starts with an empty string, because SQL allows no empty list. */
    private static String literals(Set<String> ids) {
        return ids.stream().map(id -> ", '" + UUID.fromString(id) + "'").collect(Collectors.joining("", "(''", ")"));
    }
}
