/** Adaptive densities in one variable, and their place in the table. No physics. */
@NullMarked
package org.ee4f.internal.physics.sampling;

import org.jspecify.annotations.NullMarked;
