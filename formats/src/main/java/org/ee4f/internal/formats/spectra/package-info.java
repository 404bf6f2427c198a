/** Readers of the energy spectra of beams. */
@NullMarked
package org.ee4f.internal.formats.spectra;

import org.jspecify.annotations.NullMarked;
