package org.ee4f.internal.run.setup;

import java.io.Serializable;
import java.util.Locale;
import org.ee4f.internal.physics.parts.Integrand;

/**
 * An integrand of the component of a process that has a number.
 *
 * @param isBare whether it is that of σ̂, and differs from that of the run
 */
public record Addend(int component, Integrand integrand, boolean isBare) implements Serializable {
  public Addend(int component, Integrand integrand) {
    this(component, integrand, false);
  }

  /** Returns the name in files. */
  public String key() {
    return prefix() + integrand.key();
  }

  /** Returns the name that its random numbers follow from. */
  public String series() {
    return prefix() + integrand.key().toUpperCase(Locale.ROOT);
  }

  private String prefix() {
    return (component == 0 ? "" : component + "/") + (isBare ? "h/" : "");
  }
}
