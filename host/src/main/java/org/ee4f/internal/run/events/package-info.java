/** Events: how they are chosen among the points. */
@NullMarked
package org.ee4f.internal.run.events;

import org.jspecify.annotations.NullMarked;
