package org.ee4f.internal.validation.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.HeavyCounterterms;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.trace.Complex;
import org.junit.jupiter.api.Test;

/**
 * Holds the counterterms of the top quark and the Higgs boson against widths and anomalous
 * dimensions.
 */
class HeavyCountertermsTest {
  private static final double MH = 500;
  private static final Parameters NARROW =
      Parameters.PAPER.with(Map.of(Input.MH, MH, Input.GW, 1e-3, Input.GZ, 1e-3));
  private static final double MW = NARROW.get(Input.MW);
  private static final double MZ = NARROW.get(Input.MZ);
  private static final double MT = NARROW.get(Input.MT);
  private static final double UNIT = NARROW.get(Input.GF) / (8 * Math.sqrt(2) * Math.PI);

  private static double[] value(double ultraviolet, Function<HeavyCounterterms, Complex> which) {
    Constants constants = new Constants(NARROW, ultraviolet);
    return constants.parts(List.of(which.apply(new HeavyCounterterms(constants.model()))));
  }

  /** Returns the coefficient of 1/ε_UV in units of g²/16π². */
  private static double pole(Function<HeavyCounterterms, Complex> which) {
    return (value(1, which)[0] - value(0, which)[0]) / (4 * UNIT * MW * MW / Math.PI);
  }

  @Test
  void imaginaryPartsAreTheWidthsAtTreeLevel() {
    double r = MW * MW / (MT * MT);
    double top = UNIT * Math.pow(MT, 3) * (1 - r) * (1 - r) * (1 + 2 * r);
    assertEquals(top / 2, value(0, HeavyCounterterms::topMass)[1], 1e-3 * top);
    double toTops = 6 * UNIT * MH * MT * MT * Math.pow(1 - 4 * MT * MT / (MH * MH), 1.5);
    double higgs = toBosons(MW) + toBosons(MZ) / 2 + toTops;
    assertEquals(MH * higgs, value(0, HeavyCounterterms::higgsMass2)[1], 1e-3 * MH * higgs);
  }

  private static double toBosons(double mass) {
    double r = mass * mass / (MH * MH);
    return UNIT * Math.pow(MH, 3) * Math.sqrt(1 - 4 * r) * (1 - 4 * r + 12 * r * r);
  }

  /** In Feynman gauge the poles follow from the Casimirs and the Yukawa coupling. */
  @Test
  void fieldsHaveTheirAnomalousDimensions() {
    double tangent2 = MZ * MZ / (MW * MW) - 1;
    double yukawa2 = MT * MT / (2 * MW * MW);
    assertEquals(1.5 + tangent2 / 2 - 3 * yukawa2, pole(HeavyCounterterms::higgsField), 1e-4);
    assertEquals(
        -0.75 - tangent2 / 36 - yukawa2 / 2, pole(x -> x.topField(Chirality.LEFT).finite()), 1e-4);
    assertEquals(
        -4 * tangent2 / 9 - yukawa2, pole(x -> x.topField(Chirality.RIGHT).finite()), 1e-4);
  }

  @Test
  void selfCouplingOfTheHiggsBosonHasItsPole() {
    Constants light = new Constants(NARROW.with(Map.of(Input.MH, 1.0)), 1);
    Constants finite = new Constants(NARROW.with(Map.of(Input.MH, 1.0)), 0);
    double offset =
        light.parts(List.of(new HeavyCounterterms(light.model()).higgsMass2()))[0]
            - finite.parts(List.of(new HeavyCounterterms(finite.model()).higgsMass2()))[0];
    double growth = pole(HeavyCounterterms::higgsMass2) - offset / (4 * UNIT * MW * MW / Math.PI);
    double h2 = MH * MH;
    // Bubbles give (9 + 1 + 2)/8 M_H⁴/M_W², and seagulls M_H² (3 M_H² + M_Z² + 2 M_W²)/(8 M_W²).
    double scalars = (15 * (h2 * h2 - 1) + (h2 - 1) * (MZ * MZ + 2 * MW * MW)) / (8 * MW * MW);
    assertEquals(scalars - (h2 - 1) * pole(HeavyCounterterms::higgsField), growth, 1e-4 * scalars);
  }
}
