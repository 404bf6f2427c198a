/** Translates finished loops to other infrared regulators. */
@NullMarked
package org.ee4f.internal.amplitudes.regulators;

import org.jspecify.annotations.NullMarked;
