package org.ee4f.internal.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A particle or its antiparticle, flowing along a line or into a vertex. */
public record Field(Species particle, boolean anti) implements Comparable<Field> {
  public static final List<Field> ALL =
      Arrays.stream(Species.values())
          .flatMap(particle -> Stream.of(particle.field(), particle.field().reversed()))
          .distinct()
          .toList();

  /** Those that have a PDG code, by that. */
  public static final Map<Integer, Field> PARTICLES =
      ALL.stream()
          .filter(x -> x.code() != 0)
          .collect(Collectors.toUnmodifiableMap(Field::code, x -> x));

  private static final Comparator<Field> ORDER =
      Comparator.comparing(Field::particle).thenComparing(Field::anti);

  /** Returns the field with a PDG code of either sign. */
  public static Field ofCode(int code) {
    return Objects.requireNonNull(PARTICLES.get(code), () -> "no particle has the code " + code);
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

  /** Returns the fermion below the top quark that has a name. */
  public static Optional<Field> ofName(String name) {
    return ALL.stream()
        .filter(
            x ->
                x.kind() == Species.Kind.FERMION
                    && x.particle.mass() == Mass.ZERO
                    && x.name().equals(name))
        .findFirst();
  }

  /** Returns the massive gauge boson that has the charge of two fermions together. */
  public static Field bosonOf(int code, int other) {
    int charge = ofCode(code).chargeInThirds() + ofCode(other).chargeInThirds();
    for (Field field : ALL) {
      if (field.kind() == Species.Kind.VECTOR
          && field.particle.mass() != Mass.ZERO
          && field.chargeInThirds() == charge) {
        return field;
      }
    }
    throw new IllegalArgumentException("no boson decays into " + code + " and " + other);
  }

  public int code() {
    return anti ? -particle.code() : particle.code();
  }

  public int chargeInThirds() {
    return anti ? -particle.chargeInThirds() : particle.chargeInThirds();
  }

  /** Returns a name such as {@code mu-}, {@code vm~} or {@code W+}. */
  public String name() {
    boolean showsCharge = !particle.isQuark() && chargeInThirds() != 0;
    return particle.symbol() + (showsCharge ? (chargeInThirds() > 0 ? "+" : "-") : anti ? "~" : "");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Field that && particle == that.particle && anti == that.anti;
  }

  @Override
  public int hashCode() {
    return 2 * particle.ordinal() + (anti ? 1 : 0);
  }
}
