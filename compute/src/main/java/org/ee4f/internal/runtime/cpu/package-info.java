/** The cpu back end: vector C, compiled on first use. */
@NullMarked
package org.ee4f.internal.runtime.cpu;

import org.jspecify.annotations.NullMarked;
