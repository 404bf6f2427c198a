/** Back ends, and what loads programs onto them. It knows no particle. */
@NullMarked
package org.ee4f.internal.runtime;

import org.jspecify.annotations.NullMarked;
