package org.ee4f.internal.validation.methods;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.internal.model.Chirality;

/** Evaluates the notation of identities.txt with explicit matrices. */
record DiracFormula(DiracMatrices matrices) {
  private static final Pattern WORDS = Pattern.compile("\\S+");

  /** Returns the terms of a sum. */
  List<Complex> terms(String sum) {
    return Pattern.compile(" (?=[+-] )").splitAsStream(sum.strip()).map(this::product).toList();
  }

  private Complex product(String term) {
    List<String> factors = WORDS.matcher(term).results().map(MatchResult::group).toList();
    List<Integer> indices =
        term.codePoints()
            .filter(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.GREEK)
            .distinct()
            .boxed()
            .toList();
    return DiracMatrices.contracted(
        indices,
        units ->
            factors.stream().map(x -> factor(x, units)).reduce(Complex.ONE, Complex::multiply));
  }

  private Complex factor(String text, Map<Integer, Complex[]> units) {
    String rest = text.substring(1);
    return switch (text.charAt(0)) {
      case '+' -> Complex.ONE;
      case '-' -> Complex.ONE.negate();
      case 'i' -> Complex.I;
      case '/' -> factor(rest, units).reciprocal();
      case 'e' -> DiracMatrices.epsilon(vectors(rest, units));
      case '(' -> dot(rest.substring(0, 2), units);
      case '<' ->
          rest.endsWith("*")
              ? matrices.square(leg(rest, 1), leg(rest, 0))
              : matrices.angle(leg(rest, 0), leg(rest, 1));
      case '[' -> chain(rest, units);
      case 'A' -> abbreviation(rest.substring(0, 4), vectors(rest.substring(4), units));
      default -> new Complex(Integer.parseInt(text));
    };
  }

  private Complex dot(String names, Map<Integer, Complex[]> units) {
    List<Complex[]> pair = vectors(names, units);
    return DiracMatrices.dot(pair.get(0), pair.get(1));
  }

  private Complex chain(String text, Map<Integer, Complex[]> units) {
    int end = text.indexOf(']');
    Chirality chirality = text.charAt(end + 1) == '+' ? Chirality.RIGHT : Chirality.LEFT;
    List<Complex[]> slashed = vectors(text.substring(0, end), units);
    return matrices.chain(leg(text, end + 2), slashed, chirality, leg(text, end + 3));
  }

  /** A^{abcd}_{ijkl} = a (ij)(kl) + b (ik)(jl) + c (il)(jk) − d i ε_ijkl. */
  private static Complex abbreviation(String signs, List<Complex[]> p) {
    List<Complex> terms =
        List.of(
            DiracMatrices.dot(p.get(0), p.get(1)).multiply(DiracMatrices.dot(p.get(2), p.get(3))),
            DiracMatrices.dot(p.get(0), p.get(2)).multiply(DiracMatrices.dot(p.get(1), p.get(3))),
            DiracMatrices.dot(p.get(0), p.get(3)).multiply(DiracMatrices.dot(p.get(1), p.get(2))),
            DiracMatrices.epsilon(p).multiply(Complex.I).negate());
    Complex sum = Complex.ZERO;
    for (int i = 0; i < terms.size(); i++) {
      sum = sum.add(terms.get(i).multiply(signs.charAt(i) == '+' ? 1 : -1));
    }
    return sum;
  }

  private List<Complex[]> vectors(String names, Map<Integer, Complex[]> units) {
    return names
        .codePoints()
        .mapToObj(
            c ->
                Character.isDigit(c)
                    ? matrices.current(c - '1', c - '1')
                    : Objects.requireNonNull(units.get(c)))
        .toList();
  }

  private static int leg(String text, int at) {
    return text.charAt(at) - '1';
  }
}
