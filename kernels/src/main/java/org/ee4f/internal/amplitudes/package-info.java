/** Plans turned into programs for trees and loops. */
@NullMarked
package org.ee4f.internal.amplitudes;

import org.jspecify.annotations.NullMarked;
