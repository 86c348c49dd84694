/** Internal. Option parsing, tables and plots, shared by the benchmark and the study. */
@NullMarked
package io.pplsd.benchmark.report;

import org.jspecify.annotations.NullMarked;
