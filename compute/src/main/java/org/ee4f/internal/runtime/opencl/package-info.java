/** The opencl back end. */
@NullMarked
package org.ee4f.internal.runtime.opencl;

import org.jspecify.annotations.NullMarked;
