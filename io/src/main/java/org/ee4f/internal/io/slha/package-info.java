/** The reader of input parameters from SLHA cards and from the headers of event files. */
@NullMarked
package org.ee4f.internal.io.slha;

import org.jspecify.annotations.NullMarked;
