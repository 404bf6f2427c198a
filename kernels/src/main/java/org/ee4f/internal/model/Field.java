package org.ee4f.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A particle or its antiparticle, flowing along a line or into a vertex. */
public record Field(Species particle, boolean anti) implements Comparable<Field> {
  public static final List<Field> ALL =
      Arrays.stream(Species.values())
          .flatMap(particle -> Stream.of(particle.field(), particle.field().reversed()))
          .distinct()
          .toList();

  private static final Comparator<Field> ORDER =
      Comparator.comparing(Field::particle).thenComparing(Field::anti);

  /** Returns the field with a PDG code of either sign. */
  public static Field ofCode(int code) {
    return new Field(Species.ofCode(Math.abs(code)), code < 0);
  }

  /** Returns what flows the other way. */
  public Field reversed() {
    return particle.isOwnAntiparticle() ? this : new Field(particle, !anti);
  }

  public Species.Kind kind() {
    return particle.kind();
  }

  @Override
  public int compareTo(Field other) {
    return ORDER.compare(this, other);
  }
}
