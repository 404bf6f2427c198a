package org.ee4f.internal.loops.tensor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.diagrams.algebra.Moment;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Cursor;

/**
 * The a_P in Σ a_P M_P for one loop. The sum runs over all orderings of each P, so a is a symmetric
 * tensor and no combinatorial factors arise.
 */
final class Coefficients {
  private final Map<Moment, Complex> values = new HashMap<>();

  /** Takes the next value for each of the moments. */
  static Coefficients read(List<Moment> moments, Cursor source) {
    Coefficients coefficients = new Coefficients();
    moments.forEach(moment -> coefficients.set(moment, source.complex()));
    return coefficients;
  }

  /** Returns the moments with that many Feynman parameters and no metric tensor. */
  static List<Moment> ofLength(int lines, int length) {
    if (length == 0) {
      return List.of(Moment.SCALAR);
    }
    List<Moment> moments = new ArrayList<>();
    for (Moment shorter : ofLength(lines, length - 1)) {
      for (int line = length == 1 ? 0 : shorter.lines().get(length - 2); line < lines; line++) {
        moments.add(shorter.with(line));
      }
    }
    return moments;
  }

  Complex get(Moment moment) {
    return values.getOrDefault(moment, Complex.ZERO);
  }

  void set(Moment moment, Complex value) {
    values.put(moment, value);
  }

  void addProduct(Moment moment, Complex a, Complex b) {
    set(moment, get(moment).plusProduct(a, b));
  }

  static Coefficients of(Map<Moment, Complex> values) {
    Coefficients coefficients = new Coefficients();
    coefficients.values.putAll(values);
    return coefficients;
  }

  /** Returns the most Feynman parameters beside that many metric tensors, or −1 for none. */
  int longest(int metrics) {
    return values.keySet().stream()
        .filter(moment -> moment.metrics() == metrics && !get(moment).isZero())
        .mapToInt(moment -> moment.lines().size())
        .max()
        .orElse(-1);
  }
}
