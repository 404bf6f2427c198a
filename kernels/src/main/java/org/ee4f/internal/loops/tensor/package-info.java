/**
 * The reduction of tensor integrals to scalar ones.
 *
 * <p>It follows section 2.4 of hep-ph/0505042. Denner and Dittmaier, hep-ph/0509141, give the rules
 * in full. See docs/bibliography.md.
 */
@NullMarked
package org.ee4f.internal.loops.tensor;

import org.jspecify.annotations.NullMarked;
