package io.pplsd.engine.spec;

import io.pplsd.engine.decomposition.WeightVectors;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The algorithms that a search can run. */
public enum Algorithm {
    PPLS_D_PLUS,
    PPLS_D,
    PLS,
    PLS_ABI,
    P_PLS_ABI;

    private static final int PAPER_DIVISIONS = 6;

    /** The name that users know, such as {@code ppls-d}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the algorithm with the given {@link #id}. */
    public static Algorithm withId(String id) {
        List<String> ids = Arrays.stream(values()).map(Algorithm::id).toList();
        if (!ids.contains(id)) {
            throw new InvalidFieldException(
                    "algorithm", "\"" + id + "\" is unknown. Choose from: " + String.join(", ", ids) + ".");
        }
        return values()[ids.indexOf(id)];
    }

    /** Whether it has several workers, and so uses {@code divisions} and can be split into shards. */
    public boolean parallel() {
        return this != PLS && this != PLS_ABI;
    }

    /** Whether it has subregions, and so uses {@code weights}, {@code origin} and {@code normalize}. */
    public boolean decomposed() {
        return this == PPLS_D || this == PPLS_D_PLUS;
    }

    /**
     * Returns the default number of divisions, H. For {@code ppls-d-plus} it is raised until every shard has a worker,
     * unless there is only one objective.
     */
    public int defaultDivisions(int objectives, int shards) {
        int divisions = this != PPLS_D_PLUS ? PAPER_DIVISIONS : objectives == 2 ? 7 : objectives == 3 ? 4 : 2;
        while (this == PPLS_D_PLUS && objectives > 1 && WeightVectors.count(objectives, divisions) < shards) {
            divisions++;
        }
        return divisions;
    }
}
