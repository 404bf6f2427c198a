package org.ee4f.internal.physics.flows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.ee4f.internal.amplitudes.Amplitude;
import org.ee4f.internal.physics.collision.Recipe;
import org.ee4f.internal.physics.parts.Ingredients;
import org.ee4f.internal.physics.parts.Integrand;
import org.ee4f.internal.physics.parts.WeightedPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.runtime.Build;
import org.ee4f.internal.runtime.Lazy;
import org.ee4f.internal.runtime.PackSource;
import org.ee4f.internal.trace.Flow;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.Program;

/**
 * What one pack is compiled from: some flows of some integrands of a process. Its notes are their
 * {@link TableLayout}s.
 *
 * @param purpose says in a few words what they are for
 */
public record Calculation(
    String purpose, Recipe recipe, List<Integrand> integrands, List<FlowKind> kinds) {
  /** Names the code that traces integrands. */
  public static List<String> build() {
    return Build.of(Program.class, Amplitude.class, Calculation.class);
  }

  /** Returns its pack, which is traced only if none is stored. */
  public PackSource pack() {
    return new PackSource(
        purpose + " of " + recipe.process(),
        recipe.toString() + integrands + kinds,
        build(),
        this::trace);
  }

  /** Returns the amplitudes that fill the open stages of its flows. */
  public List<Amplitude> amplitudes() {
    Stream<Amplitude> ofRatios =
        kinds.contains(FlowKind.LOOP_RATIOS) ? Stream.of(Amplitude.LOOP) : Stream.empty();
    return Stream.concat(integrands.stream().flatMap(x -> x.amplitudes(recipe.virtual())), ofRatios)
        .distinct()
        .toList();
  }

  /** Returns that of an integrand in such a pack. */
  public static TableLayout layout(Pack pack, Integrand integrand) {
    return TableLayout.parse(Objects.requireNonNull(pack.notes().get(integrand.key())));
  }

  private Pack trace() {
    Ingredients shared = Ingredients.of(recipe);
    Map<String, Flow> flows = new LinkedHashMap<>();
    Map<String, String> layouts = new LinkedHashMap<>();
    for (Integrand integrand : integrands) {
      Ingredients from = shared.withOwnLayout();
      Lazy<WeightedPoint> evenValue = new Lazy<>();
      kinds.stream()
          .filter(kind -> kind.suits(integrand))
          .forEach(kind -> flows.put(kind.of(integrand), kind.trace(integrand, from, evenValue)));
      layouts.put(integrand.key(), from.layout().text());
    }
    return new Pack(Map.of(), flows, layouts);
  }
}
