/** From the number of a point to its coordinates in the unit cube. No physics. */
@NullMarked
package org.ee4f.internal.physics.random;

import org.jspecify.annotations.NullMarked;
