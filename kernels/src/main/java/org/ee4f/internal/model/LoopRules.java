package org.ee4f.internal.model;

import java.util.List;
import java.util.Optional;

/** The vertices at the corners of a loop, which are what a choice of gauge changes. */
@FunctionalInterface
public interface LoopRules {
  /** Returns the vertex of some fields from outside the loop and two in it, all flowing in. */
  Optional<Vertex> vertex(List<Field> outside, Field first, Field second);
}
