package org.ee4f.internal.run.adaptation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.physics.flows.Totals;
import org.ee4f.internal.physics.parts.BornTerms;
import org.ee4f.internal.physics.parts.LoopModel;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Goal;
import org.ee4f.internal.run.statistics.ChunkStatistics;
import org.ee4f.internal.run.statistics.ChunkSums;
import org.ee4f.internal.run.work.Sampling;
import org.ee4f.internal.run.work.WorkRunner;

/**
 * The phase that fits the grids. Its points are thrown away and the grids are frozen afterwards, so
 * it cannot bias the result. Every integrand starts from the grids of the Born term. The loop is
 * too dear to train grids on, and fits its model instead.
 */
public final class Adaptation {
  /** Grids from a neighbouring energy need only the last passes. */
  private static final int PASSES_AFTER_NEIGHBOUR = 1;

  /** A pass that is being summed. */
  private static final class OpenPass {
    private final Sampling sampling;
    private final Pass pass;
    private final int number;
    private double[] sums = {};
    private ChunkStatistics statistics = ChunkStatistics.empty(1);

    OpenPass(Sampling sampling, Pass pass, int number) {
      this.sampling = sampling;
      this.pass = pass;
      this.number = number;
    }

    Stream<PassChunk> chunks() {
      return IntStream.range(0, pass.chunks())
          .mapToObj(
              index -> new PassChunk(sampling, pass.purpose(), number, index, pass.chunkSize()));
    }

    void add(double[] chunk) {
      statistics = statistics.plus(ChunkSums.of(Totals.of(chunk, pass.chunkSize())));
      sums = sums.length == 0 ? new double[chunk.length] : sums;
      Arrays.setAll(sums, i -> sums[i] + chunk[i]);
    }
  }

  private final EnergySetup setup;
  private final Goal goal;
  private final WorkRunner runner;
  private final Map<String, Adapted> learnt;
  private Map<String, Adapted> neighbour = Map.of();
  private double workDone;

  /** Goes on from a {@link #state}. */
  public Adaptation(EnergySetup setup, Goal goal, WorkRunner runner, Map<String, Adapted> start) {
    this.setup = setup;
    this.goal = goal;
    this.runner = runner;
    learnt = new TreeMap<>(start);
  }

  /** Lets the grids that have not begun start from the {@link #state} at a neighbouring energy. */
  public void startFrom(Map<String, Adapted> other) {
    neighbour = other;
  }

  /** Returns what has been learnt, by the keys of the integrands. */
  public Map<String, Adapted> state() {
    return new TreeMap<>(learnt);
  }

  /** Returns what has been learnt of an integrand, or else what it would start from. */
  public Adapted of(Addend addend) {
    Adapted own = learnt.get(addend.key());
    if (own != null) {
      return own;
    }
    Adapted start = Adapted.from(setup.teacher(addend).map(x -> of(x).grids()).orElse(Map.of()));
    return Optional.ofNullable(neighbour.get(addend.key()))
        .flatMap(x -> inherited(addend, x, start))
        .orElse(addend.integrand().isLoop() ? start.flattened() : start);
  }

  /** The loop's model is fitted anew, since it must be that of the teacher. */
  private Optional<Adapted> inherited(Addend addend, Adapted other, Adapted taught) {
    List<Pass> passes = Pass.of(addend, goal, setup, 1);
    if (other.passes() != passes.size()
        || !passes.stream().allMatch(pass -> pass.purpose() == Pass.Purpose.TRAIN)) {
      return Optional.empty();
    }
    Map<String, double[]> grids = new TreeMap<>(other.grids());
    grids.computeIfPresent(LoopModel.COEFFICIENTS, (name, old) -> taught.grids().get(name));
    return Optional.of(
        new Adapted(grids, passes.size() - PASSES_AFTER_NEIGHBOUR, 0, ChunkStatistics.empty(1), 0));
  }

  public Sampling sampling(Addend addend) {
    Adapted adapted = of(addend);
    return new Sampling(addend, adapted.grids(), adapted.unitWeight());
  }

  private List<Pass> missing(Addend addend) {
    return Pass.of(addend, goal, setup, share(addend)).stream().skip(of(addend).passes()).toList();
  }

  /** Returns a component's share of the Born term. It is known before any events are. */
  private double share(Addend addend) {
    ToDoubleFunction<Addend> born =
        x -> of(new Addend(x.component(), BornTerms.BORN)).lastPass().estimate(0).value();
    double share =
        born.applyAsDouble(addend)
            / setup.addends(List.of(BornTerms.BORN)).stream().mapToDouble(born).sum();
    return Double.isNaN(share) ? 1 : share;
  }

  private double cost(Addend addend) {
    return addend.integrand().cost(setup.collision(addend));
  }

  /**
   * Runs the passes that some integrands and their teachers still lack, side by side.
   *
   * @param progress is told the share that is done, whenever the state could be saved
   */
  public void complete(List<Addend> addends, DoubleConsumer progress) {
    List<Addend> all = addends.stream().flatMap(setup::lineage).distinct().toList();

    double work =
        all.stream()
            .mapToDouble(x -> cost(x) * (double) missing(x).stream().mapToLong(Pass::points).sum())
            .sum();
    workDone = 0;
    for (Map<Addend, OpenPass> round = nextPasses(all); !round.isEmpty(); round = nextPasses(all)) {
      run(round, () -> progress.accept(workDone / work));
    }
  }

  private Map<Addend, OpenPass> nextPasses(List<Addend> addends) {
    Map<Addend, OpenPass> round = new LinkedHashMap<>();
    for (Addend addend : addends) {
      if (!missing(addend).isEmpty()
          && setup.lineage(addend).skip(1).allMatch(x -> missing(x).isEmpty())) {
        round.put(
            addend,
            new OpenPass(sampling(addend), missing(addend).get(0), of(addend).passes() + 1));
      }
    }
    return round;
  }

  private void run(Map<Addend, OpenPass> round, Runnable progress) {
    runner.run(
        setup,
        round.values().stream().flatMap(OpenPass::chunks),
        (PassChunk chunk, double[] sums) -> {
          Objects.requireNonNull(round.get(chunk.sampling().addend())).add(sums);
          workDone += chunk.size() * cost(chunk.sampling().addend());
          progress.run();
        });
    runner.run(
        setup,
        round.values().stream()
            .map(x -> new Lesson(x.sampling, x.pass.purpose(), x.sums, x.pass.points())),
        (Lesson lesson, Sampling next) -> {
          OpenPass done = Objects.requireNonNull(round.get(next.addend()));
          long points = of(next.addend()).points() + lesson.points();
          learnt.put(
              next.addend().key(),
              new Adapted(next.grids(), done.number, points, done.statistics, next.unitWeight()));
          progress.run();
        });
  }
}
