/** A whole run: from settings, through the amplitudes and the integrator, to the files. */
@NullMarked
package org.ee4f.internal.run.job;

import org.jspecify.annotations.NullMarked;
