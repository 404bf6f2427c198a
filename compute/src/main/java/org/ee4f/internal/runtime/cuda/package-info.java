/** The cuda back ends, on NVIDIA's driver API. */
@NullMarked
package org.ee4f.internal.runtime.cuda;

import org.jspecify.annotations.NullMarked;
