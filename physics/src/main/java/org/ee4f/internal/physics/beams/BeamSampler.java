package org.ee4f.internal.physics.beams;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.collision.Setting;
import org.ee4f.internal.physics.random.HashedNumbers;
import org.ee4f.internal.physics.random.UnitPoint;
import org.ee4f.internal.physics.sampling.TableLayout;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.Mask;
import org.ee4f.internal.trace.Real;
import org.ee4f.internal.trace.Stage;
import org.ee4f.internal.trace.Table;

/**
 * Draws the energies of real beams. Their own density is the distribution, so they have no weight.
 */
public final class BeamSampler {
  /** The numbers of a bin in the table. */
  private static final int BIN = 8;

  /** A collision of less makes no four fermions that a cut would pass. */
  private static final double LEAST_SHARE = 1e-4;

  private static final String CELLS = "cells of the spectrum";
  private static final String BINS = "bins of the spectrum";
  private static final String OFFSET = "offset of the spectrum";

  /**
   * What the code depends on.
   *
   * @param firstStep of the search among the cells of a spectrum, or 0 without one
   */
  public record Shape(int firstStep, boolean hasBins, boolean isTriangle, boolean isPositronFirst) {
    /** Returns nothing for sharp beams. */
    public static Optional<Shape> of(BeamProfile profile) {
      return profile.isSharp()
          ? Optional.empty()
          : Optional.of(
              profile
                  .spectrum()
                  .map(
                      x ->
                          new Shape(
                              Integer.highestOneBit(x.ends().length),
                              !x.bins().isEmpty(),
                              x.isTriangle(),
                              x.isPositronFirst()))
                  .orElse(new Shape(0, false, false, true)));
    }
  }

  /** The shares of their nominal energy that the beams have. */
  public record Shares(Real positron, Real electron) {}

  private final Shape shape;
  private final Stage<List<Real>, Shares> stage =
      Stage.of("beams", seed -> shares(new HashedNumbers(seed)));

  public BeamSampler(Shape shape) {
    this.shape = shape;
  }

  /** Takes how far behind the grids the table has the {@link #numbers} of a spectrum. */
  public static void define(Map<String, Double> values, Spectrum spectrum, int offset) {
    values.putAll(
        Map.of(
            CELLS,
            (double) spectrum.ends().length,
            BINS,
            (double) BIN * spectrum.bins().size(),
            OFFSET,
            (double) offset));
  }

  /** Returns the cells' starts, their two numbers, and the bins. */
  public static double[] numbers(Spectrum spectrum) {
    DoubleStream starts =
        DoubleStream.concat(
            DoubleStream.of(0), Arrays.stream(spectrum.ends(), 0, spectrum.ends().length - 1));
    DoubleStream bins =
        spectrum.bins().stream()
            .flatMapToDouble(
                x ->
                    DoubleStream.of(
                        x.low(),
                        x.high() - x.low(),
                        switch (x.shape()) {
                          case LINEAR -> 0;
                          case POWER -> 1;
                          case RESONANCE -> -1;
                        },
                        x.power(),
                        x.xi(),
                        x.eta(),
                        x.a(),
                        x.b()));
    return Stream.of(
            starts, Arrays.stream(spectrum.first()), Arrays.stream(spectrum.second()), bins)
        .flatMapToDouble(x -> x)
        .toArray();
  }

  /** Takes a seed. */
  public Shares draw(UnitPoint point) {
    return stage.apply(point.nextSeed());
  }

  /** The Gaussians are those of Box and Muller. */
  private Shares shares(HashedNumbers random) {
    Shares shares = shape.firstStep == 0 ? new Shares(Real.ONE, Real.ONE) : ofSpectrum(random);
    Real radius = Logarithms.log(random.next()).times(-2).sqrt().times(Setting.BEAM_SPREAD.real());
    Complex gaussians = Elementary.direction(random.next()).times(radius);
    Real positron = shares.positron.times(gaussians.re().plus(1)).max(Real.of(LEAST_SHARE));
    Real electron = shares.electron.times(gaussians.im().plus(1)).max(Real.of(LEAST_SHARE));
    Mask isMirrored = Setting.IS_MIRRORED.real().greaterThan(0);
    return new Shares(isMirrored.select(electron, positron), isMirrored.select(positron, electron));
  }

  private Shares ofSpectrum(HashedNumbers random) {
    Real cells = Real.setting(CELLS);
    Real start = Real.setting(TableLayout.END).plus(Real.setting(OFFSET));
    Real uniform = random.next();
    Real cell = Real.ZERO;
    for (int step = shape.firstStep; step > 0; step /= 2) {
      cell =
          uniform
              .lessThan(Table.inStretch(start, cells, cell.plus(step)))
              .select(cell, cell.plus(step));
    }
    Real first = Table.inStretch(start.plus(cells), cells, cell);
    Real second = Table.inStretch(start.plus(cells.times(2)), cells, cell);
    if (shape.hasBins) {
      UnaryOperator<Real> bins =
          index -> Table.inStretch(start.plus(cells.times(3)), Real.setting(BINS), index);
      first = within(first, bins, random.next());
      second = within(second, bins, random.next());
    }
    Mask keepsOrder =
        shape.isTriangle
            ? random.next().lessThan(0.5)
            : shape.isPositronFirst ? Mask.NOWHERE.not() : Mask.NOWHERE;
    second = shape.isTriangle ? first.times(second) : second;
    return new Shares(keepsOrder.select(first, second), keepsOrder.select(second, first));
  }

  /** Does what {@link Spectrum.Bin#share} does. */
  private static Real within(Real bin, UnaryOperator<Real> table, Real place) {
    Iterator<Real> numbers =
        IntStream.range(0, BIN)
            .mapToObj(i -> table.apply(bin.times(BIN).plus(i)))
            .toList()
            .iterator();
    Real x = numbers.next().plus(numbers.next().times(place));
    Real form = numbers.next();
    Real power = numbers.next();
    Real offset = x.minus(numbers.next());
    Real eta = numbers.next();
    Real a = numbers.next();
    Real b = numbers.next();
    Real turns = a.times(offset).over(b.square().times(2 * Math.PI));
    Complex turn = Elementary.direction(turns.minus(turns.floor()));
    Real raised = Elementary.exp(Logarithms.log(a.times(offset).max(Real.of(1e-300))).times(power));
    return form.greaterThan(0)
        .select(
            raised.over(b).plus(eta),
            form.isNegative().select(a.times(turn.im()).over(turn.re()).plus(eta), x));
  }
}
