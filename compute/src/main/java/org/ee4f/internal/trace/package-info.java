/** Arithmetic that is traced into kernels and tables, and the interface of the back ends. */
@NullMarked
package org.ee4f.internal.trace;

import org.jspecify.annotations.NullMarked;
