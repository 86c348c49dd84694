/** Formats that users may take for instances, but that are not read. */
@NullMarked
package io.pplsd.format.refused;

import org.jspecify.annotations.NullMarked;
