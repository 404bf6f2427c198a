/** The settings that integrands are traced for, and the amplitudes as stages. */
@NullMarked
package org.ee4f.internal.physics.collision;

import org.jspecify.annotations.NullMarked;
