/** Readers of the energy spectra of beams. */
@NullMarked
package org.ee4f.internal.io.spectra;

import org.jspecify.annotations.NullMarked;
