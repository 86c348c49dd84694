/** Internal. Keeps the database usable: start-up checks, time-outs, recovery, and the disk under the embedded one. */
@NullMarked
package io.pplsd.database;

import org.jspecify.annotations.NullMarked;
