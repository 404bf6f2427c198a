/** Four-fermion phase space, with channels that follow from the tree diagrams. */
@NullMarked
package org.ee4f.internal.physics.phasespace;

import org.jspecify.annotations.NullMarked;
