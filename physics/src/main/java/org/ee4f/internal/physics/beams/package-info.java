/** The energies that real beams collide with. */
@NullMarked
package org.ee4f.internal.physics.beams;

import org.jspecify.annotations.NullMarked;
