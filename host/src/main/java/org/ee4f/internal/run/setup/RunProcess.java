package org.ee4f.internal.run.setup;

import java.util.List;
import java.util.Map;
import org.ee4f.internal.physics.collision.Flavours;

/**
 * What {@code --process} asks for.
 *
 * @param name what it takes for this
 * @param components each has integrals of its own, and they add up
 * @param mixing the keys and values of the quark mixing that their factors were computed with
 */
public record RunProcess(String name, List<Flavours> components, Map<String, Double> mixing) {
  public boolean isCc11() {
    return components.stream().allMatch(x -> x.history().isCc11());
  }

  /** Returns whether results list its final states. */
  public boolean hasTable() {
    return name.startsWith("ww");
  }
}
