package org.ee4f.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ee4f.internal.model.Species.Kind;
import org.ee4f.internal.model.Vertex.Shape;

/**
 * The rules of the background-field Feynman gauge, for gauge bosons outside the loop.
 *
 * <p>The gauge-fixing term has the covariant derivative of the background field in place of ∂, and
 * the ghosts have it twice. All that this adds to the usual vertices follows from the structure
 * constants, which are read off the triple gauge couplings.
 *
 * <p>The method is that of Denner, Dittmaier and Weiglein, hep-ph/9410338.
 */
final class BackgroundField {
  private final StandardModel model = StandardModel.VERTICES;

  Optional<Vertex> vertex(List<Field> outside, Field first, Field second) {
    if (outside.stream().anyMatch(field -> field.kind() != Kind.VECTOR)) {
      return model.vertex(outside, first, second);
    }
    if (first.kind() == Kind.VECTOR && second.kind() == Kind.VECTOR) {
      return gaugeBosons(outside, first, second);
    }
    if (first.kind() == Kind.GHOST && second.kind() == Kind.GHOST) {
      return ghosts(outside, first, second);
    }
    if (outside.size() == 1 && first.kind() == Kind.VECTOR && second.kind() == Kind.SCALAR) {
      return bosonAndScalar(outside.get(0), first, second);
    }
    return first.kind() == Kind.SCALAR && second.kind() == Kind.VECTOR
        ? vertex(outside, second, first)
        : model.vertex(outside, first, second);
  }

  private Optional<Vertex> gaugeBosons(List<Field> outside, Field first, Field second) {
    if (outside.size() == 1) {
      Coupling coupling = structure(outside.get(0), first, second);
      return of(Shape.BACKGROUND_VVV, coupling, outside, first, second);
    }
    // With a W among the four, the two products are equal or one of them vanishes.
    Coupling direct = exchange(outside, first, second);
    Coupling crossed = exchange(outside, second, first);
    if (direct.isZero()) {
      return of(Shape.BACKGROUND_VVVV, crossed, outside, second, first);
    }
    return crossed.isZero()
        ? of(Shape.BACKGROUND_VVVV, direct, outside, first, second)
        : of(Shape.BACKGROUND_PAIRS, direct.plus(crossed), outside, first, second);
  }

  /** Ghosts couple like complex scalars in the adjoint representation. */
  private Optional<Vertex> ghosts(List<Field> outside, Field first, Field second) {
    if (first.anti() == second.anti()) {
      return Optional.empty();
    }
    if (second.anti()) {
      return ghosts(outside, second, first);
    }
    Field a = bosonOf(first);
    Field b = bosonOf(second);
    if (outside.size() == 1) {
      return of(Shape.VSS, structure(outside.get(0), b, a), outside, first, second);
    }
    Coupling both = exchange(outside, a, b).plus(exchange(outside, b, a));
    return of(Shape.VVSS, both.times(-1), outside, first, second);
  }

  /** Adds the cross term of the gauge-fixing function, in which ∂·V_x meets a Goldstone boson. */
  private Optional<Vertex> bosonAndScalar(Field outside, Field boson, Field scalar) {
    Coupling usual =
        model.vertex(List.of(outside), boson, scalar).map(Vertex::coupling).orElse(Coupling.ZERO);
    Coupling mass = Coupling.of(Coupling.Symbol.W_MASS);
    Coupling added =
        switch (scalar.particle()) {
          case PHI ->
              structure(outside, boson, new Field(Species.W, scalar.anti()))
                  .times(mass)
                  .times(scalar.anti() ? 1 : -1);
          case CHI ->
              structure(outside, boson, Species.Z.field())
                  .times(mass.over(Coupling.of(Coupling.Symbol.COSINE)))
                  .times(Coupling.I);
          default -> Coupling.ZERO;
        };
    return of(Shape.VVS, usual.plus(added), List.of(outside), boson, scalar);
  }

  /** Returns the gauge boson with the charge that a ghost or an antighost carries. */
  private static Field bosonOf(Field ghost) {
    Field boson =
        switch (ghost.particle()) {
          case PHOTON_GHOST -> Species.PHOTON.field();
          case Z_GHOST -> Species.Z.field();
          default -> new Field(Species.W, ghost.particle() == Species.W_MINUS_GHOST);
        };
    return ghost.anti() ? boson.reversed() : boson;
  }

  /** Returns the triple gauge coupling for this order of the fields. */
  private Coupling structure(Field a, Field b, Field c) {
    return model
        .vertex(List.of(a, b, c))
        .map(
            vertex -> {
              List<Field> fields = vertex.fields();
              boolean cyclic = fields.get((fields.indexOf(a) + 1) % 3).equals(b);
              return vertex.coupling().times(cyclic ? 1 : -1);
            })
        .orElse(Coupling.ZERO);
  }

  /** Returns Σ_x C(outside₁, a, x) C(outside₂, b, x̄). */
  private Coupling exchange(List<Field> outside, Field a, Field b) {
    return Field.ALL.stream()
        .filter(x -> x.kind() == Kind.VECTOR)
        .map(x -> structure(outside.get(0), a, x).times(structure(outside.get(1), b, x.reversed())))
        .reduce(Coupling.ZERO, Coupling::plus);
  }

  private static Optional<Vertex> of(
      Shape shape, Coupling coupling, List<Field> outside, Field first, Field second) {
    List<Field> fields = new ArrayList<>(outside);
    fields.addAll(List.of(first, second));
    return Optional.of(new Vertex(shape, fields, coupling, Coupling.ZERO))
        .filter(x -> !coupling.isZero());
  }
}
