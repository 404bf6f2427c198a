package org.ee4f.internal.physics.phasespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ee4f.internal.model.Mass;

/** Some outgoing particles, and how they split in two again and again. */
public sealed interface Cluster {
  /** Returns the set of legs. */
  int legs();

  /** One particle. */
  record Single(int leg) implements Cluster {
    @Override
    public int legs() {
      return 1 << leg;
    }
  }

  /**
   * Two smaller clusters.
   *
   * @param line the mass of the propagator that carries both, if there is one
   * @param exchange the mass of the t-channel propagator between them, if there is one; the first
   *     cluster is then on the electron's side of it
   */
  record Split(Cluster first, Cluster second, Optional<Mass> line, Optional<Mass> exchange)
      implements Cluster {
    @Override
    public int legs() {
      return first.legs() | second.legs();
    }

    /** Returns this and all splits within it, each before its parts. */
    List<Split> splits() {
      List<Split> all = new ArrayList<>(List.of(this));
      for (Cluster part : List.of(first, second)) {
        if (part instanceof Split split) {
          all.addAll(split.splits());
        }
      }
      return all;
    }

    /** With the electron's beam, an odd number of fermions leaves a boson. */
    boolean exchangesPhoton() {
      return exchange.equals(Optional.of(Mass.ZERO)) && Integer.bitCount(first.legs()) % 2 == 1;
    }

    boolean canResonate() {
      return line.filter(mass -> mass != Mass.ZERO).isPresent();
    }
  }
}
