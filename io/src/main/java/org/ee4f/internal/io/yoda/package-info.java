/** The writer of YODA histograms. */
@NullMarked
package org.ee4f.internal.io.yoda;

import org.jspecify.annotations.NullMarked;
