package org.ee4f.internal.physics.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.collision.FermionMasses;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.phasespace.Columns;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Table;

/** Gives each point one of the final states of a sum, since their masses differ. */
public final class FlavourChoice {
  /**
   * The number of a member of the {@link Flavours}, where its beams are mirrored, and the masses by
   * leg.
   */
  public record Chosen(Real member, Mask isMirrored, List<Real> masses) {}

  private static final int FERMIONS = PhasePoint.PHOTON - PhasePoint.BEAMS;

  private static final int ROWS = FERMIONS + 2;

  private final Real electronMass;
  private final Stage stage;

  /**
   * Adds a row to the table for where each member's share starts, one for each mass, and one for
   * the mirror.
   */
  public FlavourChoice(Collision collision, FermionMasses masses, TableLayout layout) {
    electronMass = collision.electronMass();
    List<Flavours.Member> members = collision.flavours().members();
    double[] rows = new double[ROWS * Table.ROW];
    Arrays.fill(rows, 1, Table.ROW, 1);
    System.arraycopy(collision.flavours().thresholds(), 0, rows, 1, members.size() - 1);
    for (int i = 0; i < members.size(); i++) {
      Flavours.Member member = members.get(i);
      rows[(ROWS - 1) * Table.ROW + i] =
          member.isMirrored() == collision.flavours().isMirrored() ? 0 : 1;
      for (int fermion = 0; fermion < FERMIONS; fermion++) {
        rows[(1 + member.counterpart(fermion)) * Table.ROW + i] =
            masses.of(member.codes().get(fermion), collision.inputs());
      }
    }
    int position = layout.numbers("flavours", rows);
    stage = Stage.trace("flavours", 1, uniform -> lookUp(position, uniform.get(0)));
  }

  private static List<Real> lookUp(int position, Real uniform) {
    Real member = Table.lastNotAbove(position, uniform);
    List<Real> results = new ArrayList<>(List.of(member));
    for (int row = 1; row < ROWS; row++) {
      results.add(Table.inRow(position + row * Table.ROW, member));
    }
    return results;
  }

  public Chosen choose(Real uniform) {
    Columns results = new Columns(stage.apply(List.of(uniform)));
    Real member = results.number();
    List<Real> masses = new ArrayList<>(List.of(electronMass, electronMass));
    masses.addAll(results.numbers(FERMIONS));
    return new Chosen(member, results.number().greaterThan(0), masses);
  }
}
