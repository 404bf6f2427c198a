/**
 * Integrands as flows from the numbers of points to sums, to what trains the grids, and to events.
 */
@NullMarked
package org.ee4f.internal.physics.flows;

import org.jspecify.annotations.NullMarked;
