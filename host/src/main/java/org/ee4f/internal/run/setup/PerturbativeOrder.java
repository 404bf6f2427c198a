package org.ee4f.internal.run.setup;

import java.util.List;
import java.util.Locale;
import org.ee4f.internal.io.events.SampleSummary.Weights;

/** An approximation to the cross section. */
public enum PerturbativeOrder {
  /** The lowest order. */
  BORN,
  /** The lowest order, folded with the structure functions of both beams. */
  ISR,
  /** Strictly O(α). */
  NLO,
  /** O(α) and initial-state radiation beyond it, times the naive QCD factor. */
  FULL,
  /** O(α) matched to multiple photon emission, times the naive QCD factor. */
  MATCHED;

  /** Returns the name in cards and files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether the one-loop amplitude is part of this order. */
  public boolean hasLoop() {
    return this != BORN && this != ISR;
  }

  /** Returns what the weights of its events are. */
  public Weights eventWeights() {
    return switch (this) {
      case BORN, ISR -> Weights.UNIT;
      case NLO, FULL -> Weights.PICOBARN;
      case MATCHED -> Weights.SIGNED;
    };
  }

  /** Returns the parts that add up to this order, with the Born term first. */
  public List<Part> parts() {
    return switch (this) {
      case BORN -> List.of(Part.BORN);
      case ISR -> List.of(Part.BORN, Part.ISR_FIRST_ORDER, Part.ISR_HIGHER_ORDERS);
      case NLO -> List.of(Part.BORN, Part.VIRTUAL, Part.CONVOLUTION, Part.REAL);
      case FULL ->
          List.of(Part.BORN, Part.VIRTUAL, Part.CONVOLUTION, Part.REAL, Part.ISR_HIGHER_ORDERS);
      case MATCHED -> List.of(Part.BORN, Part.MATCHED);
    };
  }
}
