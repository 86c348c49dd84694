package io.pplsd.engine.result;

/**
 * What a search derived from its instance and seed. It is the same for every shard, start and attempt.
 *
 * @param workers in all shards together
 * @param origin the paper's z*, in the user's values
 * @param referencePoint for hypervolumes, in the user's values
 */
public record ResolvedParameters(int workers, double[] origin, double[] referencePoint) {}
