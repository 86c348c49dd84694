/**
 * Reads instances from files and writes fronts to files. {@link io.pplsd.format.InstanceFiles} is part of the Java API;
 * the rest is internal.
 */
@NullMarked
package io.pplsd.format;

import org.jspecify.annotations.NullMarked;
