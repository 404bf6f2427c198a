package org.ee4f.internal.run.adaptation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.ee4f.internal.physics.collision.Collision;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;

/** Points of an integrand that are thrown away once something has been learnt from them. */
record Pass(Purpose purpose, int chunks, int chunkSize) {
  enum Purpose {
    /** Moves the grids. */
    TRAIN,
    /** Finds the coefficients of the loop's model. */
    FIT,
    /** Only measures how the weights scatter. */
    MEASURE,
    /** Finds the ceiling of the unweighting. */
    SURVEY;

    FlowKind flow() {
      return switch (this) {
        case TRAIN, SURVEY -> FlowKind.TRAINING;
        case FIT -> FlowKind.FIT;
        case MEASURE -> FlowKind.SUMS;
      };
    }
  }

  /** The sizes of the passes, as shares of the last. Early passes need only be roughly right. */
  private static final double[] SHARES = {0.125, 0.125, 0.25, 0.25, 0.5, 0.5, 1};

  /** Points for each component. */
  private static final long MOST_OF_A_TRIAL = 256;

  private static final List<Pass> TRIAL = Collections.nCopies(2, new Pass(Purpose.TRAIN, 2, 1024));

  private static final int LEAST_EFFORT = 1 << 13;
  private static final int MOST_EFFORT = 1 << 19;
  private static final int UNWEIGHTING_EFFORT = 1 << 19;
  private static final int SURVEY_POINTS = 1 << 22;
  private static final int EVENT_MODEL_POINTS = 1 << 13;

  /** Beyond CC11 there are up to this many times as many channels to learn. */
  private static final int MORE_CHANNELS = 4;

  /**
   * Returns the passes of an integrand. The finer the goal, the more is it worth learning.
   *
   * @param share of its component in the cross section, and so in the events
   */
  static List<Pass> of(Addend addend, Goal goal, EnergySetup setup, double share) {
    Collision collision = setup.collision(addend);

    double care = Math.max(1.0 / 8, Math.min(1, 2 * share));
    int channels = collision.history().isCc11() ? 1 : MORE_CHANNELS;
    double wanted =
        goal instanceof Goal.Precision precision
            ? 6 / precision.relativeError()
            : 15 * Math.sqrt((double) ((Goal.Points) goal).count());
    double effort = Math.max(LEAST_EFFORT, Math.min(MOST_EFFORT, wanted));
    // A run of so few points is a trial, and learns no more than it can use.
    boolean isTrial =
        goal instanceof Goal.Points few
            && few.count() <= MOST_OF_A_TRIAL * setup.process().components().size();
    double forGrids = Math.min(MOST_EFFORT, channels * effort);
    return switch (addend.integrand().schooling()) {
      case NONE -> List.of();
      case FIT ->
          isTrial
              ? List.of(new Pass(Purpose.FIT, 2, 128), new Pass(Purpose.MEASURE, 2, 32))
              : List.of(
                  ofLoops(Purpose.FIT, effort / 32 * collision.loopDifficulty()),
                  ofLoops(Purpose.MEASURE, effort / 256));
      case UNWEIGHTING -> unweighting(care).toList();
      case FIT_AND_UNWEIGHTING ->
          Stream.concat(
                  Stream.of(
                      ofLoops(
                          Purpose.FIT,
                          Math.sqrt(care) * EVENT_MODEL_POINTS * collision.loopDifficulty())),
                  unweighting(care))
              .toList();
      // All other integrands start from these grids, and the shares of many channels move slowly.
      case FIRST ->
          isTrial
              ? TRIAL
              : Stream.generate(() -> growing(forGrids))
                  .limit(channels > 1 ? 2 : 1)
                  .flatMap(passes -> passes)
                  .toList();
      case LONG -> isTrial ? TRIAL : growing(forGrids).toList();
      case SHORT -> isTrial ? TRIAL : growing(forGrids / 2).toList();
    };
  }

  private static Stream<Pass> unweighting(double care) {
    return Stream.concat(
        growing(care * UNWEIGHTING_EFFORT),
        Stream.of(ofTrees(Purpose.SURVEY, care * SURVEY_POINTS)));
  }

  private static Stream<Pass> growing(double lastPoints) {
    return Arrays.stream(SHARES).mapToObj(share -> ofTrees(Purpose.TRAIN, share * lastPoints));
  }

  private static Pass ofTrees(Purpose purpose, double points) {
    int size = Integer.highestOneBit((int) Math.max(1024, Math.min(1 << 15, points / 4)));
    return new Pass(purpose, (int) Math.max(2, points / size), size);
  }

  private static Pass ofLoops(Purpose purpose, double points) {
    int size = purpose == Purpose.FIT ? 512 : 128;
    return new Pass(purpose, (int) Math.max(2, points / size), size);
  }

  long points() {
    return (long) chunks * chunkSize;
  }
}
