package org.ee4f.internal.run.integration;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ee4f.internal.physics.parts.BornTerms;
import org.ee4f.internal.run.setup.Addend;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Part;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.statistics.ChunkStatistics;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.Differences;
import org.ee4f.internal.run.work.Sampling;

/** A sum of integrands while its points are being planned and added up. */
final class Integral {
  private static final int CHUNKS_OF_A_SIZE = 16;

  final String series;
  final List<Addend> addends;

  /** Of a point, in any unit that all integrals of a run share. */
  final double cost;

  final double largestChunk;

  /** Its QCD factor over that of the first component. */
  final double factor;

  /** Whether it goes into the cross section, and is not only there to compare with. */
  final boolean isSummed;

  /** Whether its points are evaluated with the inputs of every variation too. */
  private boolean isVaried;

  // As in IntegratorState.Production.
  int chunkSize;
  long planned;
  ChunkStatistics tally;

  Integral(
      String series, List<Addend> addends, double cost, double largestChunk, EnergySetup setup) {
    this.series = series;
    this.addends = addends;
    factor = setup.qcdFactor(component()) / setup.qcdFactor(0);
    this.cost = cost;
    this.largestChunk = largestChunk;
    isSummed = !addends.get(0).integrand().equals(BornTerms.BORN) || setup.sums(Part.BORN);
    tally = ChunkStatistics.empty(setup.analysis().slots());
  }

  /** Returns the integral of the points that this one's integrand shares with the variations. */
  Integral varied(EnergySetup setup) {
    Integral varied =
        new Integral(
            "v/" + addends.get(0).key(),
            addends,
            cost,
            Math.max(1, largestChunk / (1 + setup.variations().size())),
            setup);
    varied.isVaried = true;
    varied.tally = ChunkStatistics.empty(Differences.of(setup).size());
    return varied;
  }

  /** Returns the least size of a chunk that is worth a launch. */
  int smallestChunk() {
    return isVaried && addends.get(0).integrand().isLoop() ? 4 : 64;
  }

  CrossSection.Summand summand(Part part) {
    return new CrossSection.Summand(part, component(), tally);
  }

  static List<CrossSection.Summand> summands(Map<Integral, Part> parts) {
    return parts.entrySet().stream().map(x -> x.getKey().summand(x.getValue())).toList();
  }

  int component() {
    return addends.get(0).component();
  }

  IntegratorState.Production state() {
    return new IntegratorState.Production(chunkSize, planned, tally);
  }

  void restore(IntegratorState.Production state) {
    chunkSize = state.chunkSize();
    planned = state.planned();
    tally = state.tally();
  }

  /**
   * How many shared points are needed shows only in their sums, so those chunks start small and
   * grow.
   */
  private int size(long index) {
    return chunkSize << Math.min(doublings(), index / CHUNKS_OF_A_SIZE);
  }

  private int doublings() {
    return isVaried ? Math.max(0, Math.getExponent(largestChunk / chunkSize)) : 0;
  }

  /** Returns the points before a chunk. */
  private long start(long index) {
    int steps = (int) Math.min(doublings(), index / CHUNKS_OF_A_SIZE);
    return (long) chunkSize
        * (CHUNKS_OF_A_SIZE * ((1L << steps) - 1)
            + ((index - (long) CHUNKS_OF_A_SIZE * steps) << steps));
  }

  private long plannedChunks() {
    long index = 0;
    while (index < (long) CHUNKS_OF_A_SIZE * doublings()
        && start(index + CHUNKS_OF_A_SIZE) <= planned) {
      index += CHUNKS_OF_A_SIZE;
    }
    return index + (planned - start(index) + size(index) - 1) / size(index);
  }

  /** Returns the size of the next chunk that could be planned. */
  int nextSize() {
    return size(plannedChunks());
  }

  /** Plans that many chunks in all. */
  void planChunks(long chunks) {
    planned = start(chunks);
  }

  /** Returns the numbers of a shard's chunks that are planned and not yet summed. */
  LongStream waiting(Shard shard) {
    return shard.chunks(tally.chunks(), plannedChunks());
  }

  /** Returns those chunks. */
  Stream<Chunk> waitingChunks(Shard shard, List<Sampling> samplings) {
    long points = planned;
    return waiting(shard)
        .mapToObj(
            index ->
                new Chunk(
                    series,
                    samplings,
                    index,
                    (int) Math.min(size(index), points - start(index)),
                    isVaried));
  }
}
