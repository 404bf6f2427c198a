package org.ee4f.internal.run.events;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ee4f.internal.amplitudes.EqualHelicities;
import org.ee4f.internal.amplitudes.LoopOutput;
import org.ee4f.internal.amplitudes.engine.Engine;
import org.ee4f.internal.physics.collision.AmplitudeStages;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.work.EnergyKernels;

/**
 * The finite part of the loop over the Born term, with α(0) and the beams' polarisation.
 *
 * @param ratios by event; 0 where the loop failed
 * @param marks the events that were rescued or failed
 */
record LoopRatios(double[] ratios, Counts marks) {
  static LoopRatios of(List<Unweighting.Taken> events, EnergyKernels kernels) {
    double[] ratios = new double[events.size()];
    Counts marks = Counts.NONE;
    for (int component : events.stream().map(Unweighting.Taken::component).distinct().toList()) {
      int[] own =
          IntStream.range(0, ratios.length)
              .filter(i -> events.get(i).component() == component)
              .toArray();
      LoopRatios part =
          of(
              Arrays.stream(own).mapToObj(i -> events.get(i).momenta()).toList(),
              component,
              kernels);
      IntStream.range(0, own.length).forEach(i -> ratios[own[i]] = part.ratios[i]);
      marks = marks.plus(part.marks);
    }
    return new LoopRatios(ratios, marks);
  }

  private static LoopRatios of(List<double[]> events, int component, EnergyKernels kernels) {
    AmplitudeStages amplitudes = kernels.amplitudes(component);
    List<double[]> momenta =
        IntStream.range(0, events.get(0).length)
            .mapToObj(i -> events.stream().mapToDouble(event -> event[i]).toArray())
            .toList();
    Engine.Loops loops =
        amplitudes
            .engine()
            .loop(amplitudes.inOrder(momenta).toArray(double[][]::new), events.size());
    Polarisation beams = kernels.setup().collisions().get(component).polarisation();
    double[] virt =
        polarised(
            beams,
            LoopOutput.VIRT_LEFT.in(loops.columns),
            LoopOutput.VIRT_RIGHT.in(loops.columns),
            EqualHelicities.VIRT_LEFT.inLoop(loops.columns),
            EqualHelicities.VIRT_RIGHT.inLoop(loops.columns));
    double[] born =
        polarised(
            beams,
            LoopOutput.BORN_LEFT.in(loops.columns),
            LoopOutput.BORN_RIGHT.in(loops.columns),
            EqualHelicities.BORN_LEFT.inLoop(loops.columns),
            EqualHelicities.BORN_RIGHT.inLoop(loops.columns));
    double[] ratios = new double[events.size()];
    long rescued = 0;
    long failed = 0;
    for (int i = 0; i < ratios.length; i++) {
      boolean isSound =
          Double.isFinite(virt[i] / born[i])
              && LoopOutput.ACCURACY.in(loops.columns)[i] <= Engine.FAILED_ABOVE;
      ratios[i] = isSound ? kernels.setup().inputs().couplingRatio() * virt[i] / born[i] : 0;
      failed += isSound ? 0 : 1;
      rescued += loops.rescued[i] ? 1 : 0;
    }
    return new LoopRatios(ratios, new Counts(0, rescued, failed, 0));
  }

  /** The first two columns contain the others. */
  private static double[] polarised(
      Polarisation beams, double[] left, double[] right, double[] equalLeft, double[] equalRight) {
    return IntStream.range(0, left.length)
        .mapToDouble(
            i ->
                beams.left() * (left[i] - equalLeft[i])
                    + beams.right() * (right[i] - equalRight[i])
                    + (beams.equalLeft() * equalLeft[i] + beams.equalRight() * equalRight[i]))
        .toArray();
  }
}
