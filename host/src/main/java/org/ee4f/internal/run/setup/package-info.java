/** What a run computes at each energy, and when it stops. */
@NullMarked
package org.ee4f.internal.run.setup;

import org.jspecify.annotations.NullMarked;
