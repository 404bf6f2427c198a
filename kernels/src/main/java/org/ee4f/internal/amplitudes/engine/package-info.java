/** Runs the programs of a process on a back end, and rescues the points that need it. */
@NullMarked
package org.ee4f.internal.amplitudes.engine;

import org.jspecify.annotations.NullMarked;
