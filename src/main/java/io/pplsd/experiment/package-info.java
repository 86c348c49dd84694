/** Internal. Experiments, which run every variant on every instance with the same seeds and compare the results. */
@NullMarked
package io.pplsd.experiment;

import org.jspecify.annotations.NullMarked;
