/**
 * Internal. Code shared by the readers of all formats. A reader either rejects ambiguous input or warns about its
 * guess.
 */
@NullMarked
package io.pplsd.format.read;

import org.jspecify.annotations.NullMarked;
