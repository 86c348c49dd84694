package io.pplsd.job.run;

import io.pplsd.engine.problem.Problem;
import io.pplsd.engine.runner.SearchRun;
import io.pplsd.model.Instance;

/**
 * The heap that a search on one instance takes.
 *
 * @param instanceBytes the size of the instance's costs, which all searches on the instance share
 * @param pointBytes the approximate size of one solution
 */
record MemoryEstimate(String instanceId, long instanceBytes, long tableBytes, long pointBytes) {

    static MemoryEstimate of(String instanceId, Instance instance) {
        Problem problem = instance.problem();

        return new MemoryEstimate(
                instanceId, instance.bytes(), problem.tableBytes(), SearchRun.bytesPerSolution(problem));
    }
}
