/** What is done with each event: photon recombination, cuts, observables and their bins. */
@NullMarked
package org.ee4f.internal.physics.analysis;

import org.jspecify.annotations.NullMarked;
