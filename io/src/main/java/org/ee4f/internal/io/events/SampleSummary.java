package org.ee4f.internal.io.events;

import java.util.List;

/**
 * What the head of a file says about its events.
 *
 * @param energy √s in GeV
 * @param count of unweighted events, or of groups of weighted ones
 * @param crossSection in fb, as is its error
 * @param named the weights after the first
 */
public record SampleSummary(
    double energy,
    Weights weights,
    long count,
    double crossSection,
    double error,
    List<NamedWeight> named) {
  /** A further weight. Its name has only letters, digits and _ . = + -. */
  public record NamedWeight(String name, String meaning) {}

  /** What an event's weight means. */
  public enum Weights {
    /** Each event has the weight 1. */
    UNIT("Each event has the weight 1, and stands for totxsec/neve pb."),
    /** Each event has the weight 1 or −1. */
    SIGNED("Each event has the weight 1 or -1. The sum of the weights stands for totxsec pb."),
    /** Weights are in pb and have either sign. Their mean over the groups is the cross section. */
    PICOBARN("Weights are in pb. Their sum over all events is neve times the cross section.");

    private final String meaning;

    Weights(String meaning) {
      this.meaning = meaning;
    }

    /** Returns that in a sentence for the head of a file. */
    String meaning() {
      return meaning;
    }
  }
}
