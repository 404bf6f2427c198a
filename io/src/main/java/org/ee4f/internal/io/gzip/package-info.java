/** Text and numbers, written into gzip members. */
@NullMarked
package org.ee4f.internal.io.gzip;

import org.jspecify.annotations.NullMarked;
