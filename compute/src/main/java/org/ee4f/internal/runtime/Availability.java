package org.ee4f.internal.runtime;

import java.util.OptionalInt;

/**
 * Whether a back end, or one of its devices, can be used on this machine.
 *
 * @param detail what it is or, if it cannot be used, why not and what to do
 */
public record Availability(String backend, OptionalInt device, boolean usable, String detail) {
  /** Describes a back end as a whole. */
  public static Availability of(String backend, boolean usable, String detail) {
    return new Availability(backend, OptionalInt.empty(), usable, detail);
  }
}
