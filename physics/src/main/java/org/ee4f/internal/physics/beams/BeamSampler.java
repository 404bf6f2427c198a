package org.ee4f.internal.physics.beams;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.loops.functions.Elementary;
import org.ee4f.internal.loops.functions.Logarithms;
import org.ee4f.internal.physics.phasespace.Columns;
import org.ee4f.internal.physics.random.HashedNumbers;
import org.ee4f.internal.physics.random.UnitPoint;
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

  private final BeamProfile profile;
  private final int position;
  private final Stage stage;

  /** Looks for the {@link #numbers} of any spectrum at a position of the table. */
  public BeamSampler(BeamProfile profile, int position) {
    this.profile = profile;
    this.position = position;
    stage = Stage.trace("beams", HashedNumbers.SEED, seed -> shares(new HashedNumbers(seed)));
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

  /** Returns the shares of the positron and of the electron. It takes a seed. */
  public List<Real> draw(UnitPoint point) {
    return stage.apply(point.nextSeed());
  }

  /** The Gaussians are those of Box and Muller. */
  private List<Real> shares(HashedNumbers random) {
    List<Real> shares =
        profile.spectrum().map(x -> ofSpectrum(x, random)).orElse(List.of(Real.ONE, Real.ONE));
    Real radius =
        Logarithms.log(random.next())
            .times(-2)
            .sqrt()
            .times(Real.setting("beam spread", profile.spread()));
    Complex gaussians = Elementary.direction(random.next()).times(radius);
    return Stream.of(
            shares.get(0).times(gaussians.re().plus(1)),
            shares.get(1).times(gaussians.im().plus(1)))
        .map(share -> share.max(Real.of(LEAST_SHARE)))
        .toList();
  }

  private List<Real> ofSpectrum(Spectrum spectrum, HashedNumbers random) {
    Real cells = Real.setting("cells of the spectrum", spectrum.ends().length);
    Real start = Real.setting("position of the spectrum", position);
    Real uniform = random.next();
    Real cell = Real.ZERO;
    for (int step = Integer.highestOneBit(spectrum.ends().length); step > 0; step /= 2) {
      cell =
          uniform
              .lessThan(Table.inStretch(start, cells, cell.plus(step)))
              .select(cell, cell.plus(step));
    }
    Real first = Table.inStretch(start.plus(cells), cells, cell);
    Real second = Table.inStretch(start.plus(cells.times(2)), cells, cell);
    if (!spectrum.bins().isEmpty()) {
      Real length = Real.setting("bins of the spectrum", BIN * spectrum.bins().size());
      first =
          within(
              first,
              index -> Table.inStretch(start.plus(cells.times(3)), length, index),
              random.next());
      second =
          within(
              second,
              index -> Table.inStretch(start.plus(cells.times(3)), length, index),
              random.next());
    }
    Mask keepsOrder =
        spectrum.isTriangle()
            ? random.next().lessThan(0.5)
            : spectrum.isPositronFirst() ? Mask.NOWHERE.not() : Mask.NOWHERE;
    second = spectrum.isTriangle() ? first.times(second) : second;
    return List.of(keepsOrder.select(first, second), keepsOrder.select(second, first));
  }

  /** Does what {@link Spectrum.Bin#share} does. */
  private static Real within(Real bin, UnaryOperator<Real> table, Real place) {
    Columns numbers =
        new Columns(
            IntStream.range(0, BIN).mapToObj(i -> table.apply(bin.times(BIN).plus(i))).toList());
    Real x = numbers.number().plus(numbers.number().times(place));
    Real shape = numbers.number();
    Real power = numbers.number();
    Real offset = x.minus(numbers.number());
    Real eta = numbers.number();
    Real a = numbers.number();
    Real b = numbers.number();
    Real turns = a.times(offset).over(b.square().times(2 * Math.PI));
    Complex turn = Elementary.direction(turns.minus(turns.floor()));
    Real raised = Elementary.exp(Logarithms.log(a.times(offset).max(Real.of(1e-300))).times(power));
    return shape
        .greaterThan(0)
        .select(
            raised.over(b).plus(eta),
            shape.isNegative().select(a.times(turn.im()).over(turn.re()).plus(eta), x));
  }
}
