/** The phase of a run that fits grids, the loop's model and the ceiling of unweighting. */
@NullMarked
package org.ee4f.internal.run.adaptation;

import org.jspecify.annotations.NullMarked;
