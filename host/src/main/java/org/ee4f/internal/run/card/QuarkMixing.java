package org.ee4f.internal.run.card;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The quark-mixing matrix in the standard parametrisation, which keeps it unitary.
 *
 * @param phase the CP phase in radians
 */
record QuarkMixing(double sin12, double sin13, double sin23, double phase) {
  static final List<String> KEYS = List.of("ckm_s12", "ckm_s13", "ckm_s23", "ckm_delta");

  /** A matrix without a zero. */
  static final QuarkMixing GENERIC = new QuarkMixing(0.5, 0.5, 0.5, 1);

  /** The default is the unit matrix. */
  static QuarkMixing read(RunCard card) {
    return new QuarkMixing(
        card.number("set.ckm_s12", 0, 0, 1),
        card.number("set.ckm_s13", 0, 0, 1),
        card.number("set.ckm_s23", 0, 0, 1),
        card.number("set.ckm_delta", 0, -7, 7));
  }

  /** Returns the values that differ from the unit matrix, by their keys. */
  Map<String, Double> givenValues() {
    List<Double> values = List.of(sin12, sin13, sin23, phase);
    Map<String, Double> given = new LinkedHashMap<>();
    KEYS.forEach(key -> given.put(key, values.get(given.size())));
    given.values().removeIf(value -> value == 0);
    return given;
  }

  /** Returns |V|² for u or c, and d, s or b, counted from 0. */
  double squared(int up, int down) {
    double cos12 = Math.sqrt(1 - sin12 * sin12);
    double cos13 = Math.sqrt(1 - sin13 * sin13);
    double cos23 = Math.sqrt(1 - sin23 * sin23);
    Complex third = ComplexUtils.polar2Complex(sin23 * sin13, phase);
    double[][] moduli = {
      {cos12 * cos13, sin12 * cos13, sin13},
      {
        third.multiply(cos12).add(sin12 * cos23).abs(),
        third.multiply(-sin12).add(cos12 * cos23).abs(),
        sin23 * cos13
      }
    };
    return moduli[up][down] * moduli[up][down];
  }
}
