/** Dirac algebra, and the reduction of spinor chains to standard matrix elements. */
@NullMarked
package org.ee4f.internal.diagrams.algebra;

import org.jspecify.annotations.NullMarked;
