/** Internal. Instances of the unconstrained binary quadratic problem. */
@NullMarked
package io.pplsd.model.ubqp;

import org.jspecify.annotations.NullMarked;
