/** Logarithms and dilogarithms without branches, in double and double-double precision. */
@NullMarked
package org.ee4f.internal.loops.functions;

import org.jspecify.annotations.NullMarked;
