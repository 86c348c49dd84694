/** Internal. The typed tables that readers give, and the draft from which a problem builds its instance. */
@NullMarked
package io.pplsd.model.draft;

import org.jspecify.annotations.NullMarked;
