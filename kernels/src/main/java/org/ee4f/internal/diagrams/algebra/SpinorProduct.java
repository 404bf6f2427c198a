package org.ee4f.internal.diagrams.algebra;

import java.util.List;
import java.util.stream.Stream;

/** A product of brackets of basis momenta. They are sorted, and each has i &lt; j. */
public record SpinorProduct(List<Bracket> brackets) {
  SpinorProduct times(SpinorProduct other) {
    return new SpinorProduct(
        Stream.concat(brackets.stream(), other.brackets.stream()).sorted().toList());
  }
}
