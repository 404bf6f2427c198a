/** What a run writes: the terminal table, JSON, histogram files and the report. */
@NullMarked
package org.ee4f.internal.run.output;

import org.jspecify.annotations.NullMarked;
