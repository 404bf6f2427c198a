/** Runs flows on the sheets of any back end. */
@NullMarked
package org.ee4f.internal.runtime.flow;

import org.jspecify.annotations.NullMarked;
