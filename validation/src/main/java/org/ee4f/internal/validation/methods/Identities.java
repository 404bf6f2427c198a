package org.ee4f.internal.validation.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.internal.trace.source.Resources;

/** Tests the identities of section 3 and of the appendix of hep-ph/0505042 numerically. */
final class Identities {
  private static final double ROUNDING = 1e-10;

  private Identities() {}

  /** Returns a finding for each heading of identities.txt. */
  static List<Finding> check() {
    DiracFormula formula = new DiracFormula(new DiracMatrices(new Random(3)));
    List<Finding> findings = new ArrayList<>();
    for (String line : Resources.text(Identities.class, "identities.txt").lines().toList()) {
      if (line.startsWith("## ")) {
        findings.add(new Finding(line.substring(3), 0, ROUNDING));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        Finding last = findings.remove(findings.size() - 1);
        double worst = Math.max(last.deviation(), deviation(formula, line));
        findings.add(new Finding(last.what(), worst, ROUNDING));
      }
    }
    return findings;
  }

  /** A line with ≠ is a misprint, and deviates by 1 if it holds after all. */
  static double deviation(DiracFormula formula, String line) {
    if (line.contains("≠")) {
      return deviation(formula, line.replace("≠", "=")) > 1e-3 ? 0 : 1;
    }
    if (line.contains("±") || line.contains("∓")) {
      return Math.max(
          deviation(formula, line.replace('±', '+').replace('∓', '-')),
          deviation(formula, line.replace('±', '-').replace('∓', '+')));
    }
    int equals = line.indexOf('=');
    List<Complex> terms = new ArrayList<>(formula.terms(line.substring(0, equals)));
    formula.terms(line.substring(equals + 1)).forEach(term -> terms.add(term.negate()));
    double size = 1 + terms.stream().mapToDouble(Complex::abs).sum();
    return terms.stream().reduce(Complex.ZERO, Complex::add).abs() / size;
  }
}
