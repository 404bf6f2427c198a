/** Writers of event files: Les Houches and HepMC3. */
@NullMarked
package org.ee4f.internal.io.events;

import org.jspecify.annotations.NullMarked;
