/** What the cuda and opencl back ends share: tables, batches and the choice of devices. */
@NullMarked
package org.ee4f.internal.runtime.device;

import org.jspecify.annotations.NullMarked;
