/** Photon emission: dipoles, their integrals, structure functions, slicing, and its phase space. */
@NullMarked
package org.ee4f.internal.physics.radiation;

import org.jspecify.annotations.NullMarked;
