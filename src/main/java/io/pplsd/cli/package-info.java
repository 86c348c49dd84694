/** Internal. The command line, which uses no Spring and no database. */
@NullMarked
package io.pplsd.cli;

import org.jspecify.annotations.NullMarked;
