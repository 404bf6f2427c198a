package org.ee4f.internal.run.integration;

import static org.ee4f.internal.run.integration.Integrations.assertAgree;
import static org.ee4f.internal.run.integration.Integrations.integrate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ee4f.internal.physics.analysis.PaperObservable;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.run.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class IntegratorTest {
  private static final int ANGLE = PaperObservable.COS_THETA_WPLUS.ordinal();

  private static void assertSameBits(CrossSection expected, CrossSection actual) {
    assertEquals(expected.parts(), actual.parts());
    for (PaperObservable observable : PaperObservable.values()) {
      assertEquals(expected.bins(observable.ordinal()), actual.bins(observable.ordinal()));
    }
  }

  @Test
  void threadsBatchSizeAndBackEndChangeNoBit() {
    CrossSection one = integrate("points=20011 seed=5 backend=cpu threads=1");
    assertSameBits(one, integrate("points=20011 seed=5 backend=cpu threads=3 batch_size=333"));
    assertSameBits(one, integrate("points=20011 seed=5 backend=jvm"));
    double sum =
        one.bins(ANGLE).stream()
            .mapToDouble(bin -> bin.crossSection().value() * (bin.high() - bin.low()))
            .sum();
    assertEquals(one.total().value(), sum, 1e-9 * sum);
  }

  @Test
  void theReferencePathDiffersByRoundingAlone() {
    double usual = integrate("order=born points=1000 backend=jvm").total().value();
    assertEquals(
        usual, integrate("order=born points=1000 backend=reference").total().value(), 1e-9 * usual);
  }

  @Test
  void theScatterOverSeedsIsTheQuotedError() {
    int seeds = 30;
    double totalChi2 = 0;
    Set<Estimate> totals = new HashSet<>();
    for (int seed = 0; seed < seeds; seed++) {
      CrossSection result = integrate("order=born points=20011 seed=" + seed);
      assertEquals(20_011, result.counts().points());
      totals.add(result.total());
      // The error of the paper's value is a twentieth of this one's.
      totalChi2 += Math.pow((result.total().value() - 628.37) / result.total().error(), 2);
    }
    assertEquals(seeds, totals.size());
    assertTrue(totalChi2 > 12 && totalChi2 < 60, "chi² = " + totalChi2);
  }

  @Test
  void theUnpolarisedCrossSectionIsAQuarterOfThoseOfPureBeams() {
    Estimate left = polarisedBorn(-1, 1);
    Estimate right = polarisedBorn(1, -1);
    assertTrue(left.value() > 30 * right.value());
    assertAgree(
        new Estimate((left.value() + right.value()) / 4, left.error() / 4), polarisedBorn(0, 0));
    double mixed = 1.8 * 1.3 * left.value() + 0.2 * 0.7 * right.value();
    assertAgree(new Estimate(mixed / 4, 1.8 * 1.3 * left.error() / 4), polarisedBorn(-0.8, 0.3));
  }

  private static Estimate polarisedBorn(double electron, double positron) {
    return integrate("order=born pol_electron=" + electron + " pol_positron=" + positron).total();
  }

  /** Both methods add the same loop, so only their other parts are compared. */
  @Test
  @Tag("long")
  void slicingAgreesWithSubtractionWhateverTheCutoffs() {
    Estimate subtraction = photons("ir=dipole");
    for (String cutoffs :
        List.of(
            "soft_cutoff=1e-4 collinear_cutoff=3e-3", "soft_cutoff=1e-5 collinear_cutoff=2e-2")) {
      Estimate sliced = photons("ir=slicing " + cutoffs);
      assertTrue(sliced.error() < 1e-3);
      assertAgree(subtraction, sliced);
    }
  }

  private static Estimate photons(String keys) {
    List<Estimate> parts =
        integrate("order=nlo precision=8e-4 " + keys).parts().stream()
            .skip(2)
            .map(CrossSection.PartResult::overBorn)
            .toList();
    return new Estimate(
        parts.stream().mapToDouble(Estimate::value).sum(),
        parts.stream().mapToDouble(Estimate::error).reduce(0, Math::hypot));
  }
}
