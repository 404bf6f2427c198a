/** Readers of phase-space points, from tables and from Les Houches events. */
@NullMarked
package org.ee4f.internal.io.points;

import org.jspecify.annotations.NullMarked;
