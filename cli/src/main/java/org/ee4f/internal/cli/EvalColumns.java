package org.ee4f.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ee4f.FourFermions;
import org.ee4f.LoopResults;
import org.ee4f.TreeResults;
import org.ee4f.internal.amplitudes.regulators.MassRegulators;

/** The columns of {@code ee4f eval}, and their values for a point. */
record EvalColumns(boolean loop, Optional<MassRegulators> regulators, boolean equalHelicities) {
  private static final List<String> TREE = List.of("born", "born_L", "born_R");
  private static final List<String> LOOP =
      List.of("born", "virt", "pole1", "pole2", "born_L", "virt_L", "born_R", "virt_R", "accuracy");
  private static final List<String> MASS = List.of("virt_mass", "virt_mass_L", "virt_mass_R");
  private static final List<String> EQUAL_TREE = List.of("born_LL", "born_RR");
  private static final List<String> EQUAL_LOOP =
      List.of("born_LL", "virt_LL", "born_RR", "virt_RR");

  List<String> names() {
    List<String> names = new ArrayList<>(loop ? LOOP : TREE);
    if (loop && regulators.isPresent()) {
      names.addAll(MASS);
    }
    if (equalHelicities) {
      names.addAll(loop ? EQUAL_LOOP : EQUAL_TREE);
    }
    return names;
  }

  double[] rowOfNaN() {
    double[] row = new double[names().size()];
    Arrays.fill(row, Double.NaN);
    return row;
  }

  /** Columns of the loop, if there are any, get NaN. */
  double[] treeRow(TreeResults results, int i) {
    double[] values = {
      results.born(i),
      results.bornLeft(i),
      results.bornRight(i),
      results.bornLeftLeft(i),
      results.bornRightRight(i)
    };
    int count = equalHelicities ? values.length : TREE.size();
    if (!loop) {
      return Arrays.copyOf(values, count);
    }
    double[] row = rowOfNaN();
    for (int k = 0; k < count; k++) {
      row[names().indexOf(k < TREE.size() ? TREE.get(k) : EQUAL_TREE.get(k - TREE.size()))] =
          values[k];
    }
    return row;
  }

  double[] loopRow(FourFermions state, LoopResults results, int i) {
    DoubleStream.Builder row = DoubleStream.builder();
    row.add(results.born(i)).add(results.virt(i)).add(results.pole1(i)).add(results.pole2(i));
    row.add(results.bornLeft(i)).add(results.virtLeft(i));
    row.add(results.bornRight(i)).add(results.virtRight(i)).add(results.accuracy(i));
    regulators
        .map(masses -> masses.translate(state, results, i))
        .ifPresent(virt -> row.add(virt.total()).add(virt.left()).add(virt.right()));
    if (equalHelicities) {
      row.add(results.bornLeftLeft(i)).add(results.virtLeftLeft(i));
      row.add(results.bornRightRight(i)).add(results.virtRightRight(i));
    }
    return row.build().toArray();
  }
}
