/** The formulas of a card's cuts and histograms, which are parsed into the trace. */
@NullMarked
package org.ee4f.internal.physics.formula;

import org.jspecify.annotations.NullMarked;
