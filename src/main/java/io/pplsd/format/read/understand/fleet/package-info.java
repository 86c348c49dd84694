/** Internal. A fleet's lists: its vehicles, its earlier plan, and the columns of its stops. */
@NullMarked
package io.pplsd.format.read.understand.fleet;

import org.jspecify.annotations.NullMarked;
