package org.ee4f.internal.run.integration;

import static org.ee4f.internal.run.integration.Integrations.integrate;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ee4f.internal.run.statistics.CrossSection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ResummationTest {
  /** Beneke et al., arXiv:0707.0773, have 117.81 and 120.00 fb, in an effective theory. */
  @Test
  @Tag("long")
  void foldingLowersTheThresholdAsInTheEffectiveTheory() {
    String threshold = "sqrts=161 cuts=none precision=7e-4 isr_matching=";
    double ratio =
        integrate(threshold + "folded").total().value()
            / integrate(threshold + "additive").total().value();
    assertEquals(117.81 / 120.00, ratio, 0.004);
  }

  /**
   * At α/4 the correction is 2% in the total and up to 6% in a bin, and its square is negligible.
   */
  @Test
  void matchingHasTheFirstOrderOfNlo() {
    String weak = "set.alpha0=0.0018 set.gw=2.09 set.alphas=0 precision=4e-4 order=";
    CrossSection matched = integrate(weak + "matched");
    CrossSection fixed = integrate(weak + "nlo");
    Integrations.assertAgree(fixed.total(), matched.total());
    double[] pulls =
        IntStream.range(0, fixed.setup().analysis().slots())
            .filter(slot -> fixed.total(slot).value() > 20 * fixed.total(slot).error())
            .mapToDouble(
                slot ->
                    (matched.total(slot).value() - fixed.total(slot).value())
                        / Math.hypot(matched.total(slot).error(), fixed.total(slot).error()))
            .toArray();
    assertEquals(1, Arrays.stream(pulls).map(pull -> pull * pull).average().orElseThrow(), 0.5);
  }
}
