/** Generation of tree and one-loop diagrams. */
@NullMarked
package org.ee4f.internal.diagrams.graph;

import org.jspecify.annotations.NullMarked;
