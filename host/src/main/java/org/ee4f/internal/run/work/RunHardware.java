package org.ee4f.internal.run.work;

import java.util.OptionalInt;
import java.util.Set;

/**
 * Where the work is done. It changes no result, unless the back end is one with other rounding.
 *
 * @param batchSize the points of a launch; without it, what suits the back end
 */
public record RunHardware(String backend, String devices, int threads, OptionalInt batchSize) {
  /** The back ends that give the same bits. */
  public static final Set<String> ALIKE = Set.of("cpu", "jvm", "opencl", "cuda");
}
