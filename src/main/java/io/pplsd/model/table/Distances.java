package io.pplsd.model.table;

/** The distances between a fixed set of points. A search calls this for every move, so nothing here allocates. */
interface Distances {

    /** The distance, before any rounding to the nearest whole number. A metric that rounds up has done so. */
    double between(int from, int to);

    /** No distance is greater, and the greatest is at least about half of it. */
    double bound();
}
