package io.pplsd.job;

/**
 * The options of an experiment's run that are not part of its spec.
 *
 * @param checkpoints whether to keep the scores at fixed points of each axis. After a crash such a run starts again
 *     from its seed even if it is timed, since a resumed run would not be a fair sample.
 * @param exclusive whether to wait until no other exclusive run is on the node. Other jobs are not held up.
 */
public record RunOptions(boolean checkpoints, boolean exclusive) {}
