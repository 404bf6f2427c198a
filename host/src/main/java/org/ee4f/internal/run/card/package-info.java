/** Run cards and the settings that they yield. */
@NullMarked
package org.ee4f.internal.run.card;

import org.jspecify.annotations.NullMarked;
