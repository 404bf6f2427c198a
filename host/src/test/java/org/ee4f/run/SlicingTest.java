package org.ee4f.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SlicingTest {
  /**
   * Table 1 of hep-ph/0505042, whose result is from subtraction. Beyond three errors, this allows
   * the 0.1% that docs/paper-table.md claims. Single parts of the sum are as large as 60% of Born.
   */
  @Test
  void slicingGivesThePapersCrossSection() {
    RunResult result =
        Run.defaults()
            .set("process", "leptonic")
            .set("ir", "slicing")
            .set("precision", 5e-4)
            .integrate()
            .get(0);
    Estimate found = result.crossSection();
    assertEquals(192.18, found.value(), 3 * Math.hypot(0.03, found.error()) + 1e-3 * 192.18);
    assertEquals(0, result.failedPoints());
  }
}
