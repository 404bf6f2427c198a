package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * Functions that become kernels, so that code stays small however often they are called.
 *
 * <p>A body is traced once for each name and each pattern of arguments that are the constant zero.
 * It must depend on nothing else: whatever it captures has to be part of the name. Bodies may call
 * other routines. Calls with equal arguments run once for a point, and calls on parameters alone
 * once for a run.
 */
public final class Routine {
  private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();

  private enum Style {
    SPARSE,
    EXTENDED,
    DENSE;

    boolean folds(Real argument) {
      return this != DENSE && argument.isZero();
    }
  }

  private Routine() {}

  /** Returns the results of the body for the arguments. */
  public static List<Real> call(String name, UnaryOperator<List<Real>> body, List<Real> arguments) {
    return invoke(name, Style.SPARSE, body, arguments);
  }

  /** Does the same for complex arguments and results. */
  public static List<Complex> callComplex(
      String name, UnaryOperator<List<Complex>> body, List<Complex> arguments) {
    return Complex.fromParts(
        call(
            name,
            parts -> Complex.parts(body.apply(Complex.fromParts(parts))),
            Complex.parts(arguments)));
  }

  /** Runs the body in double-double even in a double program, which rounds the results. */
  public static List<Real> callExtended(
      String name, UnaryOperator<List<Real>> body, List<Real> arguments) {
    return invoke(name, Style.EXTENDED, body, arguments);
  }

  /** Traces the body only once, for a long one that gains little from knowing the zeros. */
  public static List<Real> callDense(
      String name, UnaryOperator<List<Real>> body, List<Real> arguments) {
    return invoke(name, Style.DENSE, body, arguments);
  }

  private static List<Real> invoke(
      String name, Style style, UnaryOperator<List<Real>> body, List<Real> arguments) {
    StringBuilder pattern = new StringBuilder(name).append('/').append(style);
    arguments.forEach(argument -> pattern.append(style.folds(argument) ? '0' : 'x'));
    String key = pattern.toString();
    // Not computeIfAbsent: tracing a body adds the routines that it calls.
    Template template = TEMPLATES.get(key);
    if (template == null) {
      List<Real> formal = new ArrayList<>();
      for (Real argument : arguments) {
        formal.add(
            style.folds(argument) ? argument : Real.leaf(new Source.Argument(key, formal.size())));
      }
      List<Real> results = body.apply(List.copyOf(formal));
      Kernel.Kind kind = style == Style.EXTENDED ? Kernel.Kind.EXTENDED : Kernel.Kind.PLAIN;
      template = new Template(name, kind, formal, results);
      TEMPLATES.put(key, template);
    }
    return template.apply(arguments);
  }
}
