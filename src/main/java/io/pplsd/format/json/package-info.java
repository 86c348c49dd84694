/** Internal. JSON: the API's own form, and the choice among the dialects of other programs. */
@NullMarked
package io.pplsd.format.json;

import org.jspecify.annotations.NullMarked;
