/** Internal. Excel workbooks. They are read with StAX directly, so that no cell or address can make the reader allocate without bound. */
@NullMarked
package io.pplsd.format.xlsx;

import org.jspecify.annotations.NullMarked;
