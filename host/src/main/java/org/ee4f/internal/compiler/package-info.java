/** From what a run asks for to its packs, and from those to flows that are ready to run. */
@NullMarked
package org.ee4f.internal.compiler;

import org.jspecify.annotations.NullMarked;
