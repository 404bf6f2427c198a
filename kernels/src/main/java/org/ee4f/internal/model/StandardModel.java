package org.ee4f.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ee4f.internal.model.Coupling.Symbol;
import org.ee4f.internal.model.Vertex.Shape;

/**
 * The electroweak vertices in 't Hooft–Feynman gauge, with the signs of Denner, Fortsch. Phys. 41
 * (1993) 307.
 *
 * <p>Of the vertices without a gauge boson, only those are listed that the self-energies of the
 * Higgs boson and the top quark need. No other can occur at one loop, tadpoles apart.
 */
final class StandardModel {
  private static final Field A = Species.PHOTON.field();
  private static final Field Z = Species.Z.field();
  private static final Field W_PLUS = Species.W.field();
  private static final Field W_MINUS = W_PLUS.reversed();
  private static final Field H = Species.HIGGS.field();
  private static final Field CHI = Species.CHI.field();
  private static final Field PHI_PLUS = Species.PHI.field();
  private static final Field PHI_MINUS = PHI_PLUS.reversed();

  private static final Coupling ONE = Coupling.ONE;
  private static final Coupling I = Coupling.I;
  private static final Coupling S = Coupling.of(Symbol.SINE);
  private static final Coupling C = Coupling.of(Symbol.COSINE);
  private static final Coupling MW = Coupling.of(Symbol.W_MASS);

  static final StandardModel VERTICES = new StandardModel();

  private final Map<List<Field>, Vertex> vertices = new HashMap<>();

  private StandardModel() {
    addGaugeBosons();
    addNeutralScalarPairs();
    addHiggsCouplings();
    addYukawaCouplings();
    addChargedCurrents(W_PLUS, PHI_MINUS, 1);
    addChargedCurrents(W_MINUS, PHI_PLUS, -1);
    for (Species particle : Species.values()) {
      if (particle.kind() == Species.Kind.FERMION) {
        addFermion(particle);
      }
    }
  }

  /** Returns the vertex that these fields flow into, in any order. */
  Optional<Vertex> vertex(List<Field> fields) {
    return Optional.ofNullable(vertices.get(sorted(fields)));
  }

  Optional<Vertex> vertex(List<Field> outside, Field first, Field second) {
    List<Field> fields = new ArrayList<>(outside);
    fields.addAll(List.of(first, second));
    return vertex(fields);
  }

  private void addGaugeBosons() {
    Coupling cotangent = C.over(S);
    add(Shape.VVVV, ONE.over(S).over(S), W_PLUS, W_PLUS, W_MINUS, W_MINUS);
    add(Shape.VVVV, cotangent.times(cotangent).times(-1), W_PLUS, W_MINUS, Z, Z);
    add(Shape.VVVV, cotangent, W_PLUS, W_MINUS, A, Z);
    add(Shape.VVVV, ONE.times(-1), W_PLUS, W_MINUS, A, A);
    addTriple(ONE, A);
    addTriple(cotangent.times(-1), Z);
  }

  /** Ghosts couple with the same structure constants as their gauge bosons. */
  private void addTriple(Coupling coupling, Field neutral) {
    List<Field> bosons = List.of(neutral, W_PLUS, W_MINUS);
    add(Shape.VVV, coupling, neutral, W_PLUS, W_MINUS);
    for (int i = 0; i < 3; i++) {
      Field next = bosons.get((i + 1) % 3);
      Field last = bosons.get((i + 2) % 3);
      add(Shape.VGG, coupling, bosons.get(i), antighost(last), ghost(next));
      add(Shape.VGG, coupling.times(-1), bosons.get(i), antighost(next), ghost(last));
    }
  }

  private static Field ghost(Field boson) {
    return switch (boson.particle()) {
      case PHOTON -> Species.PHOTON_GHOST.field();
      case Z -> Species.Z_GHOST.field();
      default -> (boson.anti() ? Species.W_MINUS_GHOST : Species.W_PLUS_GHOST).field();
    };
  }

  /** Returns the antighost that carries the charge of the boson. */
  private static Field antighost(Field boson) {
    return ghost(boson.reversed()).reversed();
  }

  private void addNeutralScalarPairs() {
    Coupling weak = ONE.over(S).over(S).over(2);
    Coupling phiToZ = S.times(S).minus(C.times(C)).over(S).over(C).over(2);
    for (Field scalar : List.of(H, CHI)) {
      add(Shape.VVSS, weak, W_PLUS, W_MINUS, scalar, scalar);
      add(Shape.VVSS, weak.over(C).over(C), Z, Z, scalar, scalar);
    }
    add(Shape.VVSS, weak, W_PLUS, W_MINUS, PHI_PLUS, PHI_MINUS);
    add(Shape.VVSS, phiToZ.times(phiToZ).times(2), Z, Z, PHI_PLUS, PHI_MINUS);
    add(Shape.VVSS, phiToZ.times(2), Z, A, PHI_PLUS, PHI_MINUS);
    add(Shape.VVSS, ONE.times(2), A, A, PHI_PLUS, PHI_MINUS);
    add(Shape.VSS, I.over(C).over(S).over(-2), Z, CHI, H);
    add(Shape.VSS, ONE.times(-1), A, PHI_PLUS, PHI_MINUS);
    add(Shape.VSS, phiToZ.times(-1), Z, PHI_PLUS, PHI_MINUS);
    add(Shape.VVS, MW.over(S).over(C).over(C), Z, Z, H);
    add(Shape.VVS, MW.over(S), W_PLUS, W_MINUS, H);
  }

  private void addChargedCurrents(Field w, Field phi, int sign) {
    add(Shape.VVSS, ONE.over(C).over(-2), w, Z, phi, H);
    add(Shape.VVSS, ONE.over(S).over(-2), w, A, phi, H);
    add(Shape.VVSS, I.over(C).over(-2 * sign), w, Z, phi, CHI);
    add(Shape.VVSS, I.over(S).over(-2 * sign), w, A, phi, CHI);
    add(Shape.VSS, ONE.over(S).over(-2 * sign), w, phi, H);
    add(Shape.VSS, I.over(S).over(-2), w, phi, CHI);
    add(Shape.VVS, MW.times(S).over(C).times(-1), w, Z, phi);
    add(Shape.VVS, MW.times(-1), w, A, phi);
  }

  private void addHiggsCouplings() {
    Coupling higgs2 = Coupling.of(Symbol.HIGGS_MASS).times(Coupling.of(Symbol.HIGGS_MASS));
    Coupling triple = higgs2.over(MW).over(S).over(-2);
    Coupling quartic = triple.over(MW).over(S).over(2);
    for (Field scalar : List.of(H, CHI, PHI_PLUS)) {
      int orderings = scalar.equals(H) ? 3 : 1;
      add(Shape.SSS, triple.times(orderings), H, scalar, scalar.reversed());
      add(Shape.SSSS, quartic.times(orderings), H, H, scalar, scalar.reversed());
    }
    for (Field boson : List.of(Z, W_PLUS, W_MINUS)) {
      Coupling toBoson = boson.equals(Z) ? MW.over(S).over(C).over(C) : MW.over(S);
      add(Shape.SGG, toBoson.over(-2), H, ghost(boson).reversed(), ghost(boson));
    }
  }

  private void addYukawaCouplings() {
    Field top = Species.TOP.field();
    Field bottom = Species.BOTTOM.field();
    Coupling neutral = Coupling.of(Symbol.TOP_MASS).over(MW).over(S).over(2);
    Coupling charged = neutral.times(Coupling.of(Symbol.ROOT_TWO));
    Coupling toChi = neutral.times(I);
    put(
        new Vertex(
            Shape.SFF, List.of(H, top.reversed(), top), neutral.times(-1), neutral.times(-1)));
    put(new Vertex(Shape.SFF, List.of(CHI, top.reversed(), top), toChi.times(-1), toChi));
    put(new Vertex(Shape.SFF, List.of(PHI_PLUS, top.reversed(), bottom), charged, Coupling.ZERO));
    put(new Vertex(Shape.SFF, List.of(PHI_MINUS, bottom.reversed(), top), Coupling.ZERO, charged));
  }

  private void addFermion(Species particle) {
    Field fermion = particle.field();
    Coupling minusCharge = Coupling.of(-particle.chargeInThirds(), 3);
    Coupling isospin = Coupling.of(particle.isUpper() ? 1 : -1, 2);
    Coupling rightToZ = minusCharge.times(S).over(C);
    Coupling leftToZ = isospin.over(S).over(C).plus(rightToZ);
    if (!minusCharge.isZero()) {
      put(new Vertex(Shape.VFF, List.of(A, fermion.reversed(), fermion), minusCharge, minusCharge));
    }
    put(new Vertex(Shape.VFF, List.of(Z, fermion.reversed(), fermion), leftToZ, rightToZ));
    add(
        Shape.VFF,
        ONE.over(Coupling.of(Symbol.ROOT_TWO)).over(S),
        particle.isUpper() ? W_MINUS : W_PLUS,
        particle.partner().field().reversed(),
        fermion);
  }

  private void add(Shape shape, Coupling coupling, Field... fields) {
    put(new Vertex(shape, List.of(fields), coupling, Coupling.ZERO));
  }

  private void put(Vertex vertex) {
    if (vertices.putIfAbsent(sorted(vertex.fields()), vertex) != null) {
      throw new IllegalStateException("two vertices join " + vertex.fields());
    }
  }

  private static List<Field> sorted(List<Field> fields) {
    List<Field> sorted = new ArrayList<>(fields);
    sorted.sort(null);
    return sorted;
  }
}
