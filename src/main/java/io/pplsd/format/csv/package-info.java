/** Internal. CSV and other separated text. */
@NullMarked
package io.pplsd.format.csv;

import org.jspecify.annotations.NullMarked;
