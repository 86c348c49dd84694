/** A fleet's vehicles and stops in the user's units, in the short form and the full one. */
@NullMarked
package io.pplsd.model.vrp.form;

import org.jspecify.annotations.NullMarked;
