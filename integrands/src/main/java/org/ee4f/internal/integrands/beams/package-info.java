/** The energies that real beams collide with. */
@NullMarked
package org.ee4f.internal.integrands.beams;

import org.jspecify.annotations.NullMarked;
