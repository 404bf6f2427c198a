/** Sums over chunks, and the results and errors that follow from them. */
@NullMarked
package org.ee4f.internal.run.statistics;

import org.jspecify.annotations.NullMarked;
