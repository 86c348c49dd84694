/** Routes and plans that keep their totals as they change, and drafts of the routes that a move would make. */
@NullMarked
package io.pplsd.engine.problem.vrp.route;

import org.jspecify.annotations.NullMarked;
