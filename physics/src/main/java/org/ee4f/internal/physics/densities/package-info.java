/** The densities of an electron at next-to-leading logarithm. */
@NullMarked
package org.ee4f.internal.physics.densities;

import org.jspecify.annotations.NullMarked;
