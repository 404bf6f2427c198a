package org.ee4f.internal.run.card;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads √s: a number, a range {@code FROM:TO:STEP} with both ends, or a list of these. */
final class Energies {
  static final double USUAL = 200;

  private static final double LEAST = 50;
  private static final double MOST = 5000;
  private static final int MAX_COUNT = 1000;

  private Energies() {}

  static boolean allows(double energy) {
    return energy >= LEAST && energy <= MOST;
  }

  static List<Double> read(Value value) {
    List<Double> energies = new ArrayList<>();
    for (Value element : value.elements()) {
      List<Value> range = element.split(":");
      if (range.size() != 1 && range.size() != 3) {
        throw value.error("'" + element.text() + "': a range is FROM:TO:STEP, such as 157:165:0.5");
      }
      BigDecimal from = range.get(0).decimal(LEAST, MOST);
      BigDecimal to = range.size() == 1 ? from : range.get(1).decimal(from.doubleValue(), MOST);
      BigDecimal step = range.size() == 1 ? BigDecimal.ONE : range.get(2).decimal(1e-6, MOST);
      for (BigDecimal energy = from; energy.compareTo(to) <= 0; energy = energy.add(step)) {
        energies.add(energy.doubleValue());
        if (energies.size() > MAX_COUNT) {
          throw value.error("a scan may have at most " + MAX_COUNT + " energies");
        }
      }
    }
    if (energies.isEmpty()) {
      throw value.error("no energy is given");
    }
    return Set.copyOf(energies).stream().sorted().toList();
  }
}
