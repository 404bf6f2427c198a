package org.ee4f.internal.run.adaptation;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.ee4f.internal.physics.flows.FittingFlow;
import org.ee4f.internal.physics.flows.Totals;
import org.ee4f.internal.physics.flows.TrainingFlow;
import org.ee4f.internal.physics.flows.WeightSpectrum;
import org.ee4f.internal.physics.parts.LoopModel;
import org.ee4f.internal.physics.parts.MatchedEvents;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.work.BoundFlow;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.Sampling;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * Learns from the sums of a pass. It is a unit of work because it needs the integrand's pack, which
 * the driver of a cluster does not have.
 */
record Lesson(Sampling sampling, Pass.Purpose purpose, double[] sums, long points)
    implements WorkUnit<Sampling> {
  /** The share of the cross section that may lie above the ceiling of the unweighting. */
  private static final double ALLOWED_EXCESS = 5e-5;

  @Override
  public Sampling run(EnergyFlows flows) {
    Addend addend = sampling.addend();
    BoundFlow flow = flows.flow(addend, purpose.flow());
    double weights = Totals.of(sums, points).weights();
    return switch (purpose) {
      case MEASURE -> sampling;
      case TRAIN ->
          new Sampling(
              addend,
              flow.refined(
                  sampling.grids(),
                  TrainingFlow.training(addend.integrand(), flow.flow(), sums, points)),
              weights / (double) points);
      case FIT -> {
        Map<String, double[]> grids = new TreeMap<>(sampling.grids());
        grids.put(LoopModel.COEFFICIENTS, FittingFlow.coefficients(flow.flow(), sums, points));
        yield new Sampling(addend, grids, 0);
      }
      case SURVEY ->
          new Sampling(
              addend,
              sampling.grids(),
              WeightSpectrum.ceiling(
                  flow.flow(), sums, sampling.unitWeight(), allowedExcess() * weights));
    };
  }

  /** Matched events leave half of it to their loops. */
  private double allowedExcess() {
    return sampling.integrand().equals(MatchedEvents.EVENTS) ? ALLOWED_EXCESS / 2 : ALLOWED_EXCESS;
  }

  /** The unit weight, and then each grid's name and numbers after their lengths. */
  @Override
  public byte[] encode(Sampling learnt) {
    int length =
        learnt.grids().entrySet().stream()
            .mapToInt(
                x ->
                    Character.BYTES * x.getKey().length()
                        + Double.BYTES * (1 + x.getValue().length))
            .sum();
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES + length).putDouble(learnt.unitWeight());
    learnt
        .grids()
        .forEach(
            (name, numbers) -> {
              bytes.putInt(name.length()).putInt(numbers.length);
              name.chars().forEach(letter -> bytes.putChar((char) letter));
              Arrays.stream(numbers).forEach(bytes::putDouble);
            });
    return bytes.array();
  }

  @Override
  public Sampling decode(ByteBuffer bytes) {
    double unitWeight = bytes.getDouble();
    Map<String, double[]> grids = new TreeMap<>();
    while (bytes.hasRemaining()) {
      char[] name = new char[bytes.getInt()];
      double[] numbers = new double[bytes.getInt()];
      for (int i = 0; i < name.length; i++) {
        name[i] = bytes.getChar();
      }
      Arrays.setAll(numbers, i -> bytes.getDouble());
      grids.put(new String(name), numbers);
    }
    return new Sampling(sampling.addend(), grids, unitWeight);
  }
}
