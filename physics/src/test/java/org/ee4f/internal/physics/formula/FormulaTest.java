package org.ee4f.internal.physics.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.Evaluation;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final double[] EVENT = {
    13, 3, 4, 12, 5, -4, 3, 0, 10, 0, -6, -8, 7, 7, 0, 0, 0, 0, 0, 0
  };

  private static Settings settings(String formula) {
    return Evaluation.defined(
        values -> {
          for (int i = 0; i < EVENT.length; i++) {
            values.put("component " + i, EVENT[i]);
          }
          Formula.define(values, formula, "test");
        });
  }

  private static List<FourVector> momenta() {
    return PhasePoint.vectors(
        IntStream.range(0, EVENT.length).mapToObj(i -> Real.setting("component " + i)).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
pt(f1)                          | 5
mass(f1 + f2)^2                 | 130
2 * dot(f1, f2)                 | 130
energy(f1 - f2) + pz(-f3)       | 16
cos_theta(f3)                   | -0.8
theta(f2) + phi(f3)             | 0
delta_phi(f1, f2)               | 90
angle(f3, F4) + cos_angle(f2, f4) | 89.2
exp(eta(f1)) + exp(rapidity(f1)) | 10
delta_r(f2, f4) * 180 / pi      | 143.13010235415598
1 - 2 - 3 * 4 / 8e-1 / 5        | -4
-2^2 + min(p(f4), max(1, .5))   | -3
log(sqrt(abs(-exp(4))))         | 2
cos_theta(photon)               | NaN
min(phi(photon), 1)             | NaN
log(py(f3))                     | NaN
""")
  void numbersHaveTheirValues(String formula, double expected) {
    assertEquals(
        expected,
        Evaluation.of(settings(formula), Formula.number(formula, momenta(), "test")),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
4 < pt(f1) <= 5                       | 1
4 < pt(f1) < 5                        | 0
1 > 2 and 1 > 2 or 2 >= 2             | 1
1 > 2 and (1 > 2 or 2 >= 2)           | 0
cos_theta(photon) <= 1                | 0
not abs(cos_theta(photon)) < 0.9      | 1
""")
  void conditionsHoldOrNot(String formula, double expected) {
    assertEquals(
        expected,
        Evaluation.of(
            settings(formula), Formula.condition(formula, momenta(), "test").indicator()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
pt(f5) > 1          | 4  | 'f5' is not known
pt(f3 > 1           | 4  | expected a number, but this is a momentum
pt(f3) + f1 > 1     | 10 | expected a number, but this is a momentum
angle(f1) > 1       | 9  | expected ','
pt(f3)              | 1  | expected a comparison
pt(f3) > 10 GeV     | 13 | expected an operator
pt(f3) == 1         | 8  | this sign is not known
pt(f3) >            | 9  | expected a number, a momentum or a function
pt(f3)^0.5 > 1      | 8  | an exponent
1 / px(f1 - f1) > 1 | 5  | always 0
1e999 > 1           | 1  | too large
""")
  void aFaultHasItsColumn(String formula, int column, String cause) {
    String message = fault(formula);
    assertTrue(message.startsWith("column " + column + " ") && message.contains(cause), message);
  }

  private static String fault(String formula) {
    return assertThrows(IllegalArgumentException.class, () -> Formula.checkedCondition(formula))
        .getMessage();
  }

  @Test
  void lengthAndNestingAreLimited() {
    assertTrue(fault("1+".repeat(200) + "1>1").contains("400 characters"));
    assertTrue(fault("(".repeat(17) + "1>1" + ")".repeat(17)).contains("nested 16 deep"));
    assertTrue(fault("-".repeat(300) + "1>1").contains("nested 16 deep"));
  }

  @Test
  void anySequenceOfTokensIsAFormulaOrHasAPlacedFault() {
    List<String> words =
        List.of(
            "f1",
            "f1",
            "-",
            "+",
            "/",
            "^",
            "2",
            "(",
            ")",
            ",",
            "pt(f1-f1)",
            "eta(f1-f1)",
            "phi(f1-f1)",
            "cos_theta(f1-f1)",
            "log(px(f1-f1))",
            "min(",
            "<",
            "not",
            "or");
    Random random = new Random(13);
    int accepted = 0;
    for (int trial = 0; trial < 3000; trial++) {
      String formula =
          random
              .ints(1 + trial % 5, 0, words.size())
              .mapToObj(words::get)
              .collect(Collectors.joining(" "));
      try {
        Formula.checkedNumber(formula);
        accepted++;
      } catch (IllegalArgumentException fault) {
        assertTrue(fault.getMessage().startsWith("column "), formula + ": " + fault.getMessage());
      }
    }
    assertTrue(accepted > 100);
  }
}
