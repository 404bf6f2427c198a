/** The back ends that need nothing but Java: jvm and reference. */
@NullMarked
package org.ee4f.internal.runtime.jvm;

import org.jspecify.annotations.NullMarked;
