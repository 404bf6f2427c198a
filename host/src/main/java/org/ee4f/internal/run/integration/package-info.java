/** Plans the points of a result, and adds up their chunks in a fixed order. */
@NullMarked
package org.ee4f.internal.run.integration;

import org.jspecify.annotations.NullMarked;
