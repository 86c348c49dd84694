/** Internal. The binary form in which instances are stored. */
@NullMarked
package io.pplsd.model.stored;

import org.jspecify.annotations.NullMarked;
