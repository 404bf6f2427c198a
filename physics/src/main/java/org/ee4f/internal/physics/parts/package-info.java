/** The finite integrals of which cross sections are made, as functions on the unit cube. */
@NullMarked
package org.ee4f.internal.physics.parts;

import org.jspecify.annotations.NullMarked;
