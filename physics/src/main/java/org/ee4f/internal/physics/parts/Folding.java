package org.ee4f.internal.physics.parts;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;

/**
 * Folds an integrand with what lowers the energies of both beams. It is traced for a collision of
 * the energy that is left, at rest, and its terms are then boosted.
 */
final class Folding {
  /** Adds its grids to a table, and returns what traces it. */
  interface Formula<T> extends BiFunction<Ingredients, TableLayout, Function<UnitPoint, T>> {}

  private Folding() {}

  /** Returns a formula folded with the structure functions. */
  static <T> Formula<T> withStructureFunctions(Formula<T> formula) {
    return (from, layout) -> of(BothBeams.ofEvents(from, layout)::leftOver, formula, from, layout);
  }

  /** Returns a formula folded with the energies of real beams, if the collision has such. */
  static <T> Formula<T> withBeams(Formula<T> formula) {
    return (from, layout) ->
        from.collision().beams().profile().isSharp()
            ? formula.apply(from, layout)
            : of(from::ofRealBeams, formula, from, layout);
  }

  private static <T> Function<UnitPoint, T> of(
      Function<UnitPoint, Ingredients> leftOver,
      Formula<T> formula,
      Ingredients from,
      TableLayout layout) {
    TableLayout withoutFormula = layout.copy();
    Objects.requireNonNull(formula.apply(from, layout));
    return point -> formula.apply(leftOver.apply(point), withoutFormula.copy()).apply(point);
  }
}
