package org.ee4f.internal.physics.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.physics.formula.Operand.Condition;
import org.ee4f.internal.physics.formula.Operand.Kind;
import org.ee4f.internal.physics.formula.Operand.Momentum;
import org.ee4f.internal.physics.formula.Operand.Scalar;
import org.ee4f.internal.physics.formula.Tokens.Token;
import org.ee4f.internal.physics.phasespace.PhasePoint;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.ProgramBuilder;
import org.ee4f.internal.trace.Real;

/**
 * Traces a user's formula by recursive descent. Its numbers become settings, so neither its text
 * nor its values reach a compiler. A fault is an {@link IllegalArgumentException} that names the
 * column.
 */
public final class Formula {
  private static final int MOST_NESTED = 16;
  private static final List<String> MOMENTA = List.of("f1", "f2", "f3", "f4", "photon");

  private final Tokens tokens;
  private final List<FourVector> momenta;
  private final String owner;
  private final Map<String, Double> numbers = new HashMap<>();
  private int depth;

  private Formula(String text, List<FourVector> momenta, String owner) {
    tokens = new Tokens(text);
    this.momenta = momenta;
    this.owner = owner;
  }

  /**
   * Returns where a comparison holds.
   *
   * @param momenta of the four fermions and the photon
   * @param owner tells its settings from those of other formulas
   */
  public static Mask condition(String text, List<FourVector> momenta, String owner) {
    return new Formula(text, momenta, owner).whole(Kind.CONDITION).condition();
  }

  /** Returns the value of a formula for a number. */
  public static Real number(String text, List<FourVector> momenta, String owner) {
    return new Formula(text, momenta, owner).whole(Kind.NUMBER).number();
  }

  /** Gives the settings of a formula their values. */
  public static void define(Map<String, Double> values, String text, String owner) {
    Formula formula = new Formula(text, anyMomenta(), owner);
    formula.either();
    values.putAll(formula.numbers);
  }

  /** Returns a text if it is the formula of a cut, and otherwise throws. */
  public static String checkedCondition(String text) {
    condition(text, anyMomenta(), "");
    return text;
  }

  /** Does the same for that of a histogram. */
  public static String checkedNumber(String text) {
    number(text, anyMomenta(), "");
    return text;
  }

  private static List<FourVector> anyMomenta() {
    return PhasePoint.vectors(new ProgramBuilder().inputs(4 * MOMENTA.size()));
  }

  private Operand whole(Kind kind) {
    Token first = tokens.peek();
    Operand value = either();
    if (!tokens.skip("")) {
      throw tokens.fault(tokens.peek(), "expected an operator or the end");
    }
    return of(kind, value, first);
  }

  private Operand of(Kind kind, Operand value, Token start) {
    if (value.kind() != kind) {
      throw tokens.fault(start, "expected " + kind + ", but this is " + value.kind());
    }
    return value;
  }

  private Operand next(Kind kind, Supplier<Operand> rule) {
    Token start = tokens.peek();
    return of(kind, rule.get(), start);
  }

  private Operand either() {
    return joined("or", Mask::or, () -> joined("and", Mask::and, this::negation));
  }

  private Operand joined(String word, BinaryOperator<Mask> operation, Supplier<Operand> rule) {
    Token start = tokens.peek();
    Operand value = rule.get();
    while (tokens.skip(word)) {
      value =
          new Condition(
              operation.apply(
                  of(Kind.CONDITION, value, start).condition(),
                  next(Kind.CONDITION, rule).condition()));
    }
    return value;
  }

  private Operand negation() {
    return tokens.skip("not")
        ? new Condition(next(Kind.CONDITION, () -> nested(this::negation)).condition().not())
        : comparison();
  }

  /** A chain such as a &lt; b &lt; c holds where each link does, and none holds for NaN. */
  private Operand comparison() {
    Token start = tokens.peek();
    Operand first = sum();
    if (!isComparison()) {
      return first;
    }
    Real left = of(Kind.NUMBER, first, start).number();
    Mask holds = Mask.NOWHERE.not();
    while (isComparison()) {
      String sign = tokens.next().text();
      Real right = next(Kind.NUMBER, this::sum).number();
      Real low = sign.startsWith("<") ? left : right;
      Real high = sign.startsWith("<") ? right : left;
      holds =
          holds.and(
              sign.endsWith("=")
                  ? high.lessThan(low).not().and(Functions.areNumbers(low, high))
                  : low.lessThan(high));
      left = right;
    }
    return new Condition(holds);
  }

  private boolean isComparison() {
    return tokens.peek().text().matches("[<>]=?");
  }

  private Operand sum() {
    Token start = tokens.peek();
    Operand value = product();
    while (tokens.peek().text().matches("[-+]")) {
      int sign = tokens.next().text().equals("+") ? 1 : -1;
      value =
          value instanceof Momentum first
              ? new Momentum(
                  first
                      .value()
                      .plus(next(Kind.MOMENTUM, this::product).momentum().times(Real.of(sign))))
              : new Scalar(
                  of(Kind.NUMBER, value, start)
                      .number()
                      .plus(next(Kind.NUMBER, this::product).number().times(sign)));
    }
    return value;
  }

  private Operand product() {
    Token start = tokens.peek();
    Operand value = signed();
    while (tokens.peek().text().matches("[*/]")) {
      boolean divides = tokens.next().text().equals("/");
      Real left = of(Kind.NUMBER, value, start).number();
      Token after = tokens.peek();
      Real right = next(Kind.NUMBER, this::signed).number();
      if (divides && right.isZero()) {
        throw tokens.fault(after, "this is always 0");
      }
      value = new Scalar(divides ? left.over(right) : left.times(right));
    }
    return value;
  }

  private Operand signed() {
    if (!tokens.skip("-")) {
      return power();
    }
    Token start = tokens.peek();
    Operand value = nested(this::signed);
    return value instanceof Momentum vector
        ? new Momentum(vector.value().times(Real.of(-1)))
        : new Scalar(of(Kind.NUMBER, value, start).number().negate());
  }

  private Operand power() {
    Token start = tokens.peek();
    Operand base = atom();
    if (!tokens.skip("^")) {
      return base;
    }
    Token exponent = tokens.next();
    if (!exponent.text().matches("[1-9]")) {
      throw tokens.fault(exponent, "an exponent is a whole number from 1 to 9");
    }
    return new Scalar(
        Collections.nCopies(
                Integer.parseInt(exponent.text()), of(Kind.NUMBER, base, start).number())
            .stream()
            .reduce(Real.ONE, Real::times));
  }

  private Operand atom() {
    Token token = tokens.next();
    String text = token.text();
    if (text.equals("(")) {
      Operand inside = nested(this::either);
      expect(")");
      return inside;
    }
    if (text.matches("[\\d.].*|pi")) {
      double value = text.equals("pi") ? Math.PI : Double.parseDouble(text);
      if (Double.isInfinite(value)) {
        throw tokens.fault(token, "this number is too large");
      }
      String name = "number " + numbers.size() + " of " + owner;
      numbers.put(name, value);
      return new Scalar(Real.setting(name));
    }
    if (!text.matches("[a-z].*")) {
      throw tokens.fault(token, "expected a number, a momentum or a function");
    }
    return MOMENTA.contains(text) ? new Momentum(momenta.get(MOMENTA.indexOf(text))) : call(token);
  }

  private Operand call(Token name) {
    Functions.Signature function = Functions.ALL.get(name.text());
    if (function == null) {
      throw tokens.fault(
          name,
          "'%s' is not known; the momenta are %s, and the functions %s"
              .formatted(
                  name.text(),
                  String.join(", ", MOMENTA),
                  String.join(", ", Functions.ALL.keySet())));
    }
    List<Operand> arguments = new ArrayList<>();
    for (Kind kind : function.arguments()) {
      expect(arguments.isEmpty() ? "(" : ",");
      arguments.add(next(kind, () -> nested(this::either)));
    }
    expect(")");
    try {
      return new Scalar(function.body().apply(arguments));
    } catch (IllegalArgumentException e) {
      // The trace folds constants, as in the direction of f1 - f1, and refuses those without a
      // value.
      throw tokens.fault(name, "this has no value for any event");
    }
  }

  private void expect(String sign) {
    if (!tokens.skip(sign)) {
      throw tokens.fault(tokens.peek(), "expected '" + sign + "'");
    }
  }

  private Operand nested(Supplier<Operand> rule) {
    if (++depth > MOST_NESTED) {
      throw tokens.fault(tokens.peek(), "a formula may be nested " + MOST_NESTED + " deep");
    }
    Operand value = rule.get();
    depth--;
    return value;
  }
}
