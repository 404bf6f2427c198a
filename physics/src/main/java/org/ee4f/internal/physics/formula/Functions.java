package org.ee4f.internal.physics.formula;

import static org.ee4f.internal.physics.formula.Operand.Kind.MOMENTUM;
import static org.ee4f.internal.physics.formula.Operand.Kind.NUMBER;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ee4f.internal.amplitudes.FourVector;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.phasespace.ThreeVector;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;

/** The functions of a formula. Angles are in degrees, and what has no value is NaN. */
final class Functions {
  /** A function that gives a number. */
  record Signature(List<Operand.Kind> arguments, Function<List<Operand>, Real> body) {}

  private static final Real DEGREES = Real.of(180).over(Real.PI);

  static final Map<String, Signature> ALL =
      Collections.unmodifiableSortedMap(
          new TreeMap<>(
              Map.ofEntries(
                  ofMomentum("energy", FourVector::e),
                  ofMomentum("px", FourVector::x),
                  ofMomentum("py", FourVector::y),
                  ofMomentum("pz", FourVector::z),
                  ofMomentum("p", Functions::length),
                  ofMomentum("pt", Functions::across),
                  ofMomentum("mass", p -> p.dot(p).abs().sqrt()),
                  ofMomentum("cos_theta", p -> p.z().over(length(p))),
                  ofMomentum("theta", p -> degrees(across(p), p.z())),
                  ofMomentum("phi", p -> degrees(p.y(), p.x())),
                  ofMomentum("eta", Functions::eta),
                  ofMomentum(
                      "rapidity", p -> log(p.e().plus(p.z()).over(p.e().minus(p.z()))).times(0.5)),
                  ofMomenta("dot", FourVector::dot),
                  ofMomenta(
                      "cos_angle",
                      (a, b) ->
                          ThreeVector.of(a)
                              .dot(ThreeVector.of(b))
                              .over(length(a).times(length(b)))),
                  ofMomenta(
                      "angle",
                      (a, b) ->
                          degrees(
                              ThreeVector.of(a).cross(ThreeVector.of(b)).length(),
                              ThreeVector.of(a).dot(ThreeVector.of(b)))),
                  ofMomenta("delta_phi", Functions::deltaPhi),
                  ofMomenta(
                      "delta_r",
                      (a, b) ->
                          eta(a)
                              .minus(eta(b))
                              .square()
                              .plus(deltaPhi(a, b).over(DEGREES).square())
                              .sqrt()),
                  ofNumber("abs", Real::abs),
                  ofNumber("sqrt", Real::sqrt),
                  ofNumber("log", Functions::log),
                  ofNumber("exp", x -> where(x.isFinite(), Elementary.exp(x), x)),
                  ofNumbers("min", Real::min),
                  ofNumbers("max", Real::max))));

  private Functions() {}

  private static Map.Entry<String, Signature> ofMomentum(
      String name, Function<FourVector, Real> body) {
    return Map.entry(name, new Signature(List.of(MOMENTUM), x -> body.apply(x.get(0).momentum())));
  }

  private static Map.Entry<String, Signature> ofMomenta(
      String name, BiFunction<FourVector, FourVector, Real> body) {
    return Map.entry(
        name,
        new Signature(
            List.of(MOMENTUM, MOMENTUM),
            x -> body.apply(x.get(0).momentum(), x.get(1).momentum())));
  }

  private static Map.Entry<String, Signature> ofNumber(String name, UnaryOperator<Real> body) {
    return Map.entry(name, new Signature(List.of(NUMBER), x -> body.apply(x.get(0).number())));
  }

  /** The choice between two numbers has no value if one of them has none. */
  private static Map.Entry<String, Signature> ofNumbers(String name, BinaryOperator<Real> body) {
    return Map.entry(
        name,
        new Signature(
            List.of(NUMBER, NUMBER),
            x -> {
              Real first = x.get(0).number();
              Real second = x.get(1).number();
              return where(areNumbers(first, second), body.apply(first, second), first);
            }));
  }

  /** Returns where neither is NaN. */
  static Mask areNumbers(Real first, Real second) {
    return first
        .lessThan(1)
        .or(first.greaterThan(0))
        .and(second.lessThan(1).or(second.greaterThan(0)));
  }

  /** A constant cannot be NaN, so that is made from any number that varies. */
  private static Real where(Mask isDefined, Real value, Real any) {
    return isDefined.select(value, any.abs().plus(1).negate().sqrt());
  }

  private static Real log(Real x) {
    return where(x.greaterThan(0).and(x.isFinite()), Logarithms.log(x), x);
  }

  private static Real degrees(Real y, Real x) {
    return where(x.abs().plus(y.abs()).greaterThan(0), Elementary.atan2(y, x).times(DEGREES), x);
  }

  private static Real length(FourVector p) {
    return ThreeVector.of(p).length();
  }

  private static Real across(FourVector p) {
    return p.x().square().plus(p.y().square()).sqrt();
  }

  private static Real eta(FourVector p) {
    return where(across(p).greaterThan(0), Elementary.asinh(p.z().over(across(p))), p.z());
  }

  private static Real deltaPhi(FourVector a, FourVector b) {
    return degrees(
            a.x().times(b.y()).minus(a.y().times(b.x())),
            a.x().times(b.x()).plus(a.y().times(b.y())))
        .abs();
  }
}
