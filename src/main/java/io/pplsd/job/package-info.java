/** Internal. Jobs: their specs, their progress and their state changes. */
@NullMarked
package io.pplsd.job;

import org.jspecify.annotations.NullMarked;
