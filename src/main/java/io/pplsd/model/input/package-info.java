/** Internal. What users give: fields, names, and the error that says where one is wrong. */
@NullMarked
package io.pplsd.model.input;

import org.jspecify.annotations.NullMarked;
