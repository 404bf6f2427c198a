package org.ee4f.internal.bench;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.ee4f.internal.trace.source.Cost;
import org.jspecify.annotations.Nullable;

/**
 * One integrand of a run, or one kind of events, on one back end.
 *
 * @param part the part of the cross section, or {@code events}
 * @param item the integrand, or the order of the events
 * @param count of points, or of events
 * @param seconds on the wall clock
 * @param cpuSeconds of the whole process, over all its threads
 * @param kernelSeconds that threads spent in kernels or waiting for them
 * @param work of one point; nothing for events
 */
public record RunMeasurement(
    String part,
    String item,
    String backend,
    long count,
    double seconds,
    double cpuSeconds,
    double kernelSeconds,
    @Nullable Cost work) {
  /** Returns the throughput by the wall clock. */
  @JsonProperty
  public double perSecond() {
    return (double) count / seconds;
  }
}
