/** From Feynman rules to the Plan of an amplitude. */
@NullMarked
package org.ee4f.internal.diagrams;

import org.jspecify.annotations.NullMarked;
