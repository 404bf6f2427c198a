/**
 * Scalar one-loop integrals with complex masses, in dimensional regularisation. The formulas are
 * derived in docs/scalar-integrals.md.
 *
 * <p>The methods go back to 't Hooft and Veltman, Nucl. Phys. B153 (1979) 365. The handling of
 * Riemann sheets follows OneLOop (van Hameren, arXiv:1007.4716). See docs/bibliography.md.
 */
@NullMarked
package org.ee4f.internal.loops.scalar;

import org.jspecify.annotations.NullMarked;
