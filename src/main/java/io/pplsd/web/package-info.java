/** Internal. What all routes share: errors, paging, ids and names. */
@NullMarked
package io.pplsd.web;

import org.jspecify.annotations.NullMarked;
