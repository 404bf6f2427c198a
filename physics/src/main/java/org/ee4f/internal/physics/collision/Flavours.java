package org.ee4f.internal.physics.collision;

import java.util.Arrays;
import java.util.List;

/**
 * What one set of integrals stands for: a history of one final state, or a multiple of its cross
 * section for mixed quarks or for a sum over flavours.
 *
 * @param members the final states that it stands for
 */
public record Flavours(History history, double factor, List<Member> members) {
  /**
   * A final state that events may have.
   *
   * @param codes the PDG codes in the order of the history's state
   * @param isMirrored whether it is the CP image of a state like the one that is integrated
   * @param factor its cross section over that state's
   */
  public record Member(List<Integer> codes, boolean isMirrored, double factor) {
    /** Returns the CP image. */
    public Member mirrored() {
      return new Member(
          List.of(-codes.get(3), -codes.get(2), -codes.get(1), -codes.get(0)), !isMirrored, factor);
    }

    /**
     * Returns the number from 0 of the integrated state's fermion that one of these is, or back.
     */
    public int counterpart(int fermion) {
      return isMirrored ? codes.size() - 1 - fermion : fermion;
    }
  }

  /** Leaves out the members that the quark mixing forbids. */
  public Flavours {
    members = members.stream().filter(member -> member.factor > 0).toList();
  }

  /** Returns whether all members are CP images, so that the beams are mirrored too. */
  public boolean isMirrored() {
    return members.stream().allMatch(Member::isMirrored);
  }

  /** Returns where each member's share of (0, 1) ends. */
  public double[] thresholds() {
    double[] ends = members.stream().mapToDouble(Member::factor).toArray();
    Arrays.parallelPrefix(ends, Double::sum);
    return Arrays.stream(ends).map(end -> end / ends[ends.length - 1]).toArray();
  }
}
