/** Units of work, and the threads and kernels that do them. */
@NullMarked
package org.ee4f.internal.run.work;

import org.jspecify.annotations.NullMarked;
