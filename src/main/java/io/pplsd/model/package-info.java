/**
 * Internal. The data model of instances. {@link io.pplsd.model.ProblemType} lists the problems, and each has a
 * sub-package.
 */
@NullMarked
package io.pplsd.model;

import org.jspecify.annotations.NullMarked;
