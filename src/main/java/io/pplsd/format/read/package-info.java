/** Internal. What the readers of all formats share. A reader refuses what it is unsure of, or warns of its guess. */
@NullMarked
package io.pplsd.format.read;

import org.jspecify.annotations.NullMarked;
