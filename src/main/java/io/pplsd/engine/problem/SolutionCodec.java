package io.pplsd.engine.problem;

/**
 * Converts between a solution as users see it and the compact bytes that archives and stored fronts hold. It needs none
 * of the instance's costs. Stored fronts outlive a release, so a packed form never changes.
 */
public interface SolutionCodec {

    /** Packs a valid solution. Solutions of one instance may differ in length, both packed and unpacked. */
    byte[] pack(int[] solution);

    int[] unpack(byte[] packed);

    /** The length of the longest packed solution, for memory estimates. */
    int maxBytes();
}
