package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.model.Process;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Table;

/** Gives each point one of the final states of a sum, with their masses. */
public final class FlavourChoice {
  private static final String ENTRY = "flavours";

  /**
   * The rows of the table: where each member's share starts, whether it is mirrored, and then each
   * mass.
   */
  private static final int MIRRORS = 1;

  private static final int FIRST_MASS = 2;

  /**
   * The number of a member of the {@link Flavours}, where its beams are mirrored, and the masses by
   * leg.
   */
  public record Chosen(Real member, Mask isMirrored, List<Real> masses) {}

  private final int fermions;
  private final int position;
  private final Stage<Real, Chosen> stage = Stage.of(ENTRY, this::lookUp);

  /** Adds its rows to the table. */
  public FlavourChoice(Process process, TableLayout layout) {
    fermions = process.outgoing().size();
    position = layout.numbers(ENTRY, (FIRST_MASS + fermions) * Table.ROW);
  }

  /** Gives those rows their values. */
  public static void define(
      Map<String, Double> values, Flavours flavours, ToDoubleFunction<Species> masses) {
    double[] ends = flavours.thresholds();
    for (int i = 1; i < Table.ROW; i++) {
      values.put(ENTRY + i, i < ends.length ? ends[i - 1] : 1);
    }
    for (int i = 0; i < ends.length; i++) {
      Flavours.Member member = flavours.members().get(i);
      values.put(
          ENTRY + (MIRRORS * Table.ROW + i),
          member.isMirrored() == flavours.isMirrored() ? 0 : 1.0);
      for (int fermion = 0; fermion < member.codes().size(); fermion++) {
        values.put(
            ENTRY + ((FIRST_MASS + member.counterpart(fermion)) * Table.ROW + i),
            masses.applyAsDouble(Species.ofCode(member.codes().get(fermion))));
      }
    }
  }

  /** Returns the number of the member that a uniform number chooses. */
  public Real member(Real uniform) {
    return Table.lastNotAbove(position, uniform);
  }

  private Chosen lookUp(Real uniform) {
    Real member = member(uniform);
    IntFunction<Real> row = number -> Table.inRow(position + number * Table.ROW, member);
    return new Chosen(
        member,
        row.apply(MIRRORS).greaterThan(0),
        IntStream.range(FIRST_MASS, FIRST_MASS + fermions).mapToObj(row).toList());
  }

  /** Returns it with all that follows from it. */
  public Chosen choose(Real uniform) {
    Chosen own = stage.apply(uniform);
    List<Real> masses =
        new ArrayList<>(Collections.nCopies(Process.BEAMS, Setting.ELECTRON_MASS.real()));
    masses.addAll(own.masses);
    return new Chosen(own.member, own.isMirrored, masses);
  }
}
