package io.pplsd.model;

import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.model.Instance.Criterion;
import io.pplsd.model.table.Coordinates;
import io.pplsd.model.table.Matrix;
import io.pplsd.model.table.Metric;
import io.pplsd.model.table.Row;
import io.pplsd.model.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.apache.commons.numbers.gamma.Erfc;

/** Random instances. The same arguments give the same instance on every machine. */
public final class Generator {

    /** The density of the paper's mUBQP instances. */
    public static final double DEFAULT_DENSITY = 0.8;

    private static final int MAP_SIDE = 4000;
    private static final int GREATEST_Q = 100;

    // Random is the one generator whose Gaussian stream the platform promises never to change.
    private final Random random;
    private final double[][] mixing;
    private final double[] independent;

    private Generator(int objectives, long seed, double correlation) {
        if (!allows(objectives, correlation)) {
            throw new IllegalArgumentException(objectives + " objectives cannot have correlation " + correlation);
        }
        random = new Random(seed);
        // This correlation between normal variables gives the one asked for between their uniform images.
        mixing = cholesky(objectives, 2 * StrictMath.sin(Math.PI * correlation / 6));
        independent = new double[objectives];
    }

    /** Whether so many objectives can all have this correlation with each other. */
    public static boolean allows(int objectives, double correlation) {
        return correlation <= 1 && correlation > -1.0 / Math.max(1, objectives - 1);
    }

    /** Cities at whole coordinates in a square, with one EUC_2D map for each objective. */
    public static Instance tsp(int size, int objectives, long seed, double correlation) {
        Generator generator = new Generator(objectives, seed, correlation);
        double[][] maps = new double[objectives][2 * size];
        double[] draw = new double[objectives];
        for (int i = 0; i < 2 * size; i++) {
            generator.drawUniform(draw);
            for (int k = 0; k < objectives; k++) {
                maps[k][i] = Math.rint(MAP_SIDE * draw[k]);
            }
        }
        return instance(ProblemType.TSP, size, objectives, seed, k -> Coordinates.of(Metric.EUC_2D, maps[k], 2));
    }

    /** Matrices drawn as mocobench draws them: a cell is kept with probability {@code density} in all at once. */
    public static Instance ubqp(int size, int objectives, long seed, double correlation, double density) {
        Generator generator = new Generator(objectives, seed, correlation);
        Row[][] rows = new Row[objectives][size];
        for (int i = 0; i < size; i++) {
            long[][] cells = generator.drawRows(size, density);
            for (int k = 0; k < objectives; k++) {
                long[] row = cells[k];
                rows[k][i] = Row.of(size, j -> row[j]);
            }
        }
        return instance(ProblemType.UBQP, size, objectives, seed, k -> new Matrix(rows[k], 0));
    }

    private static Instance instance(ProblemType type, int size, int objectives, long seed, IntFunction<Table> tables) {
        List<Criterion> criteria = new ArrayList<>();
        for (int k = 0; k < objectives; k++) {
            criteria.add(new Criterion("f" + (k + 1), type.defaultSense(), tables.apply(k)));
        }
        String name = "random " + type.id() + " " + objectives + "x" + size + ", seed " + seed;
        return new Instance(name, type, Instance.numbers(0, size), RouteEnds.CLOSED, criteria, null);
    }

    private long[][] drawRows(int size, double density) {
        long[][] cells = new long[mixing.length][size];
        double[] draw = new double[mixing.length];
        for (int j = 0; j < size; j++) {
            if (random.nextDouble() < density) {
                drawUniform(draw);
                for (int k = 0; k < draw.length; k++) {
                    cells[k][j] = Math.round(GREATEST_Q * (2 * draw[k] - 1));
                }
            }
        }
        return cells;
    }

    /** Fills in one number between 0 and 1 for each objective. */
    private void drawUniform(double[] draw) {
        if (mixing.length == 1 || mixing[1][0] == 0) {
            // Uncorrelated objectives need no detour through the normal distribution, which is ten times slower.
            Arrays.setAll(draw, k -> random.nextDouble());
            return;
        }
        for (int k = 0; k < draw.length; k++) {
            independent[k] = random.nextGaussian();
            double normal = 0;
            for (int j = 0; j <= k; j++) {
                normal += mixing[k][j] * independent[j];
            }
            draw[k] = Erfc.value(-normal / Math.sqrt(2)) / 2;
        }
    }

    /** The lower factor of a matrix with ones on its diagonal. At the ends of the range it is singular, but usable. */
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
