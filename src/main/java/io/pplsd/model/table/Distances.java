package io.pplsd.model.table;

/** The distances between a fixed set of points. A search calls this for every move, so nothing here allocates. */
interface Distances {

    /** The distance, not yet rounded to the nearest integer. Metrics that round up are already rounded. */
    double between(int from, int to);

    /** An upper bound on all distances, at most about twice the longest. */
    double bound();
}
