/** Kernels as machine code for AVX2 and AVX-512, without a compiler. */
@NullMarked
package org.ee4f.internal.runtime.x86;

import org.jspecify.annotations.NullMarked;
