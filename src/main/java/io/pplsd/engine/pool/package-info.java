/** Internal. The threads that all searches of a process share. */
@NullMarked
package io.pplsd.engine.pool;

import org.jspecify.annotations.NullMarked;
