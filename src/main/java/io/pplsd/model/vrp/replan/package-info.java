/** Planning again: an earlier plan, and the rest of its day. */
@NullMarked
package io.pplsd.model.vrp.replan;

import org.jspecify.annotations.NullMarked;
