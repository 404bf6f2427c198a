package org.ee4f.internal.run.integration;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ee4f.internal.physics.flows.FlowKind;
import org.ee4f.internal.physics.flows.SummingFlow;
import org.ee4f.internal.physics.flows.Totals;
import org.ee4f.internal.run.statistics.ChunkSums;
import org.ee4f.internal.run.statistics.Differences;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.Sampling;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * Points of a result that are summed together.
 *
 * @param samplings the integrands of the integral, each of which gets that many points
 * @param index the number of the chunk within its series
 * @param isVaried whether its sums are the {@link Differences} of all variations
 */
public record Chunk(String series, List<Sampling> samplings, long index, int size, boolean isVaried)
    implements WorkUnit<ChunkSums> {
  private static final int PRODUCTION = 0;
  private static final int VARIATIONS = -2;

  @Override
  public ChunkSums run(EnergyFlows flows) {
    return samplings.stream()
        .map(sampling -> sum(sampling, flows))
        .reduce(ChunkSums::pairedWith)
        .orElseThrow();
  }

  private ChunkSums sum(Sampling sampling, EnergyFlows flows) {
    if (!isVaried) {
      return read(
          flows.sum(
              flows.flow(sampling.addend(), FlowKind.SUMS), sampling, PRODUCTION, index, size));
    }
    double[] all =
        flows.sum(
            flows.varied(sampling.addend(), FlowKind.SUMS), sampling, VARIATIONS, index, size);
    int slots = all.length / (1 + flows.setup().variations().size());
    List<ChunkSums> each =
        IntStream.range(0, all.length / slots)
            .mapToObj(i -> read(Arrays.copyOfRange(all, i * slots, (i + 1) * slots)))
            .toList();
    return Differences.of(flows.setup()).joined(each.get(0), each.subList(1, each.size()));
  }

  private ChunkSums read(double[] sums) {
    Totals totals = Totals.of(sums, size);
    return new ChunkSums(SummingFlow.slots(sums), totals.squares(), totals.counts());
  }

  @Override
  public Optional<Key> key() {
    return Optional.of(new Key(series, index));
  }

  @Override
  public byte[] encode(ChunkSums sums) {
    return sums.encode();
  }

  @Override
  public ChunkSums decode(ByteBuffer bytes) {
    return ChunkSums.decode(bytes);
  }
}
