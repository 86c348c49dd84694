package io.pplsd.engine.problem;

/**
 * How {@code ppls-d-plus} divides its work on a problem.
 *
 * @param minIntensification the least share of the work that goes to improving the directions' best solutions
 * @param coarseBoost the coarse directions between the single objectives get up to this many times more of that, as the single objectives stop improving
 * @param perturbation the share of the rest that goes to perturbation while there are members to explore, since exploration alone would keep refining suboptimal solutions
 * @param patience a factor on the work without improvement after which the search has converged
 */
public record SearchProfile(double minIntensification, double coarseBoost, double perturbation, double patience) {

    /** For problems whose weighted sums are soon solved, and whose fronts are mostly found by exploration. */
    public static final SearchProfile DEFAULT = new SearchProfile(0.04, 0, 0.18, 1);
}
