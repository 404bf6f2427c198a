/** Events with many photons: the hardest from the amplitude, and the softer ones from a shower. */
@NullMarked
package org.ee4f.internal.physics.matching;

import org.jspecify.annotations.NullMarked;
