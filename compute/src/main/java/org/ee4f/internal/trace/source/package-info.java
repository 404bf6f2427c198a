/** Kernels printed in the C family of languages. */
@NullMarked
package org.ee4f.internal.trace.source;

import org.jspecify.annotations.NullMarked;
