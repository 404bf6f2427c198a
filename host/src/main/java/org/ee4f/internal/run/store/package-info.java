/** What a run keeps so that it can be resumed or merged. */
@NullMarked
package org.ee4f.internal.run.store;

import org.jspecify.annotations.NullMarked;
