package org.ee4f.internal.validation.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SecondMethodsTest {
  private static void assertAllPass(List<Finding> findings) {
    assertFalse(findings.isEmpty());
    assertEquals(List.of(), findings.stream().filter(finding -> !finding.passed()).toList());
  }

  @ParameterizedTest
  @EnumSource(
      names = {"GRAM", "EXPANSIONS"},
      mode = EnumSource.Mode.EXCLUDE)
  void agreesWithTheFirst(SecondMethod method) {
    assertAllPass(method.check("semileptonic", () -> JvmBackend.REFERENCE, message -> {}));
  }

  @Test
  void numericalIntegrationAgreesWhereGramDeterminantsAreSmall() {
    assertAllPass(SmallGram.check("semileptonic", point -> point == 2 || point == 8));
  }

  @Test
  void interpolationAgreesWhereDoubleDoubleIsNotEnough() {
    List<Finding> findings = SmallGram.check("hadronic", point -> point == 2);
    assertAllPass(findings);
    assertTrue(findings.get(0).what().contains("interpolated"), findings.toString());
  }

  @Test
  void bothExpansionsAgreeWithTheRescueAndWithIntegration() {
    List<Finding> findings = GramExpansions.check("hadronic", point -> point == 2);
    assertAllPass(findings);
    for (String kind :
        List.of(
            "in Gram of.*rescue",
            "in Gram of.*integration",
            "Cayley of.*rescue",
            "Cayley of.*integration")) {
      assertTrue(findings.stream().anyMatch(x -> x.what().matches(".*" + kind)), kind);
    }
  }

  @Test
  void falseIdentityIsNoticed() {
    DiracFormula formula = new DiracFormula(new DiracMatrices(new Random(1)));
    assertTrue(Identities.deviation(formula, "[μ57]±12 [μ]±34 = [μ]±12 [μ57]±34") > 0.01);
  }
}
