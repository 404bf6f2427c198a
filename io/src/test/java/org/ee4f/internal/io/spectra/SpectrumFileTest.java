package org.ee4f.internal.io.spectra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ee4f.internal.io.text.InputException;
import org.junit.jupiter.api.Test;

class SpectrumFileTest {
  private static final String CIRCE =
      """
      ! a comment
      CIRCE2 FORMAT#1
      design, roots
       'TEST 1' 240
      #channels, pol.support
       1 'averaged'
      pid1, pol1, pid2, pol2, lumi
       11 0 -11 0 180
      #bins1, #bins2, triangle?
       2 2 F
      x1, map1, alpha1, xi1, eta1, a1, b1
       0.6 0 1 0 0 1 1
       8.0D-01 0 1 0 0 1 1
       1 0 1 0 0 1 1
      x2, map2, alpha2, xi2, eta2, a2, b2
       0.8 0 1 0 0 1 1
       0.9 0 1 0 0 1 1
       1 0 1 0 0 1 1
      weights
       0.1
       0.2
       0.3
       0.4
      ECRIC2
      """;

  private static SpectrumFile.Parsed parse(String text) {
    return new SpectrumFile("beams", text.getBytes(StandardCharsets.UTF_8))
        .parse(240, notice -> {});
  }

  private static void assertRefused(String text, String cause) {
    String message = assertThrows(InputException.class, () -> parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theFirstAxisIsTheFirstParticleAndRunsFastest() {
    double[] means = {0.3 * 0.85 + 0.7 * 0.95, 0.4 * 0.7 + 0.6 * 0.9};
    assertArrayEquals(means, parse(CIRCE).spectrum().means(), 1e-12);
    String other = CIRCE.replace("240", "500").replace("11 0 -11", "-11 0 11");
    assertArrayEquals(new double[] {means[1], means[0]}, parse(other).spectrum().means(), 1e-12);
    assertArrayEquals(means, parse(other + CIRCE).spectrum().means(), 1e-12);
  }

  @Test
  void tablesHaveAnyUsualForm() {
    for (String table :
        List.of(
            "120 118\n119 121\n119 121\n",
            "# E+ E- w\n120 118 1\n119 121 2",
            "weight,electron,positron\r\n1,118,120\r\n2,121,119\r\n",
            "E- [GeV];E+ [GeV];w\n118,0;120,0;0,5\n121;119;1\n")) {
      assertArrayEquals(
          new double[] {358.0 / 3, 120}, parse(table).spectrum().means(), 1e-12, table);
      assertTrue(parse(table).isInGev());
    }
    assertFalse(parse("0.99 1.001").isInGev());
  }

  @Test
  void damageIsNamed() {
    assertRefused(CIRCE.replace("ECRIC2\n", ""), "ends early");
    assertRefused(
        CIRCE.replace(" 0.3\n", ""), "line 23: field 1, 'ECRIC2', is not a finite number");
    assertRefused(CIRCE.replace("0.3\n", "3\n"), "and not to 1");
    assertRefused(CIRCE.replace("0.1\n", "-0.1\n"), "negative");
    assertRefused(CIRCE.replace("8.0D-01", "0.5"), "must rise");
    assertRefused(CIRCE.replace("0.9 0", "0.9 7"), "the map 7");
    assertRefused(CIRCE.replace("-11", "22"), "no channel for e+ e-");
    assertRefused(CIRCE.replace("averaged", "helicities"), "averaged over the polarisation");
    assertRefused(CIRCE + CIRCE, "both for 240");
    assertRefused("", "empty");
    assertRefused("120 118\n120 nan\n", "line 2");
    assertRefused("120 118\n120 118 1\n", "those before it 2");
    assertRefused("120 118 0\n", "add up to 0");
    assertRefused("120 -118\n", "outside the range");
    assertRefused("120,118\n#DIV/0!,118\n", "line 2: field 1");
  }

  @Test
  void oversizedSpectraAreRefused() {
    assertRefused(CIRCE.replace("2 2 F", "2000000000 2000000000 F"), "1 to 1000000 cells");
    assertRefused("1 1\n".repeat(SpectrumFile.MOST_CELLS + 1), "may have 1000000 rows");
  }
}
