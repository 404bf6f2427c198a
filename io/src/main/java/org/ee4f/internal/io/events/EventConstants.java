package org.ee4f.internal.io.events;

import java.util.List;

/**
 * What all events of a file share.
 *
 * @param energy √s in GeV, which is given as each event's scale
 * @param weightNames those of the weights after the first
 */
public record EventConstants(
    double energy, double alpha, double alphaS, List<String> weightNames) {}
