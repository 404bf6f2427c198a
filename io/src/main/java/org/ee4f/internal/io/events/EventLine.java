package org.ee4f.internal.io.events;

/**
 * A particle of an event, in GeV.
 *
 * @param momentum E, x, y and z
 */
public record EventLine(Kind kind, double[] momentum, double mass) {
  /** The spin of a particle whose helicities are summed. */
  public static final int UNKNOWN_SPIN = 9;

  /** The mother of the beams, and of what they produce directly. */
  public static final int NO_RESONANCE = 0;

  /** Where a particle stands in its event. */
  public enum Role {
    INCOMING,
    RESONANCE,
    OUTGOING
  }

  /**
   * All that is not a number of its motion.
   *
   * @param mother the line from 1 of the resonance that it comes from
   * @param colour the tag of a quark's or an antiquark's colour line, or 0
   * @param spin the helicity 1 or −1
   */
  public record Kind(int code, Role role, int mother, int colour, int spin) {}
}
