package io.pplsd.model;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.numbers.gamma.Erfc;

/** Draws vectors of uniform random numbers with a given pairwise correlation, using a Gaussian copula. */
public final class CorrelatedRandom {

    /** {@link Random} is the only generator whose Gaussian stream the platform promises never to change. */
    private final Random random;

    private final double[][] choleskyFactor;
    private final double[] independent;

    public CorrelatedRandom(GeneratorSpec spec) {
        random = new Random(spec.seed());
        // Normal variables with correlation 2 sin(πρ/6) transform into uniform variables with correlation ρ.
        choleskyFactor = cholesky(spec.objectives(), 2 * StrictMath.sin(Math.PI * spec.correlation() / 6));
        independent = new double[spec.objectives()];
    }

    /** One independent number between 0 and 1. */
    public double nextDouble() {
        return random.nextDouble();
    }

    /** Fills in a number between 0 and 1 for each objective. */
    public void nextVector(double[] draw) {
        if (choleskyFactor.length == 1 || choleskyFactor[1][0] == 0) {
            // Uncorrelated objectives skip the normal distribution, which is ten times slower.
            Arrays.setAll(draw, k -> random.nextDouble());
            return;
        }
        for (int k = 0; k < draw.length; k++) {
            independent[k] = random.nextGaussian();
            double normal = 0;
            for (int j = 0; j <= k; j++) {
                normal += choleskyFactor[k][j] * independent[j];
            }
            draw[k] = Erfc.value(-normal / Math.sqrt(2)) / 2;
        }
    }

    /**
     * The lower Cholesky factor of a correlation matrix with equal off-diagonal entries. It also handles the singular
     * matrices at the extreme correlations.
     */
    private static double[][] cholesky(int order, double offDiagonal) {
        double[][] factor = new double[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = i == j ? 1 : offDiagonal;
                for (int k = 0; k < j; k++) {
                    rest -= factor[i][k] * factor[j][k];
                }
                if (i == j) {
                    factor[i][j] = Math.sqrt(Math.max(rest, 0));
                } else if (factor[j][j] > 1e-6) {
                    factor[i][j] = rest / factor[j][j];
                }
            }
        }
        return factor;
    }
}
