package io.pplsd.engine.result;

/**
 * The parameters that a search derives from its instance and seed. They are the same for every shard, start and
 * attempt.
 *
 * @param workers the number of workers in all shards together
 * @param origin the paper's z*, in the user's units
 * @param referencePoint the hypervolume reference point, in the user's units
 */
public record ResolvedParameters(int workers, double[] origin, double[] referencePoint) {}
