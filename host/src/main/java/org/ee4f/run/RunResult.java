package org.ee4f.run;

import java.util.List;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.run.statistics.CrossSection;

/** The result of a {@link Run} at one energy. */
public final class RunResult {
  private final CrossSection result;

  RunResult(CrossSection result) {
    this.result = result;
  }

  /** Returns √s in GeV. */
  public double energy() {
    return result.setup().energy();
  }

  /** Returns the cross section in fb at the order of the run. */
  public Estimate crossSection() {
    return result.total();
  }

  /** Returns the Born cross section in fb. */
  public Estimate born() {
    return result.born();
  }

  /** Returns the cross section over the Born cross section, less 1. */
  public Estimate correction() {
    return result.correction();
  }

  /**
   * Returns the bins of a distribution, built in or added.
   *
   * @throws IllegalArgumentException if there is none of this name
   */
  public List<Bin> histogram(String name) {
    List<String> names = histogramNames();
    if (!names.contains(name)) {
      throw new IllegalArgumentException("there is no histogram " + name + ", only " + names);
    }
    return result.bins(names.indexOf(name));
  }

  /** Returns the names of all distributions, which depend on the final state. */
  public List<String> histogramNames() {
    return result.setup().analysis().histograms().stream().map(Histogram::name).toList();
  }

  /** Returns the number of points that make the result. */
  public long points() {
    return result.counts().points();
  }

  /** Returns how many of them were redone in higher precision. */
  public long rescuedPoints() {
    return result.counts().rescued();
  }

  /** Returns how many of them failed, and count as 0. */
  public long failedPoints() {
    return result.counts().failed();
  }
}
