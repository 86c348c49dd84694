/** The vehicle routing problem as the engine's other parts see it: its values, its checks and its timetables. */
@NullMarked
package io.pplsd.engine.problem.vrp;

import org.jspecify.annotations.NullMarked;
