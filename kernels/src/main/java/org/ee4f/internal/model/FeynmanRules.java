package org.ee4f.internal.model;

import java.util.List;
import java.util.Optional;

/** The vertices of trees, and those at the corners of loops. */
public enum FeynmanRules {
  /** The Standard Model in 't Hooft–Feynman gauge. */
  STANDARD,
  /** The same with the loops in the background-field gauge. */
  BACKGROUND_FIELD;

  /** Returns the vertex outside a loop that these fields flow into, in any order. */
  public Optional<Vertex> vertex(List<Field> fields) {
    return StandardModel.VERTICES.vertex(fields);
  }

  /** Returns the vertex of some fields from outside a loop and two in it, all flowing in. */
  public Optional<Vertex> vertex(List<Field> outside, Field first, Field second) {
    return switch (this) {
      case STANDARD -> StandardModel.VERTICES.vertex(outside, first, second);
      case BACKGROUND_FIELD -> new BackgroundField().vertex(outside, first, second);
    };
  }
}
