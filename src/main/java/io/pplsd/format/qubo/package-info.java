/** Internal. QUBO files that list terms: qbsolv's, dimod's COO and OR-Library's. */
@NullMarked
package io.pplsd.format.qubo;

import org.jspecify.annotations.NullMarked;
