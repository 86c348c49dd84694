/**
 * The engine as a library: start with {@link io.pplsd.engine.Solver}. It needs nothing but the JDK. The public types of
 * this package are the stable API. The packages below it are internal.
 */
@NullMarked
package io.pplsd.engine;

import org.jspecify.annotations.NullMarked;
