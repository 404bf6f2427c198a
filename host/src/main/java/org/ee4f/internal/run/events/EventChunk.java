package org.ee4f.internal.run.events;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ee4f.internal.io.events.EventConstants;
import org.ee4f.internal.io.events.EventText;
import org.ee4f.internal.io.events.SampleSummary;
import org.ee4f.internal.io.events.SampleSummary.Weights;
import org.ee4f.internal.run.integration.EventSource;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * A stretch of the event file. Points are drawn until it is full, so its place in the file follows
 * from its index, and it needs nothing from other chunks.
 *
 * @param size the number of events or groups
 */
public record EventChunk(List<EventSource> sources, EventRequest request, long index, int size)
    implements WorkUnit<EventChunk.Result> {

  /** The text is a gzip member: such members, one after another, are a gzip file. */
  public record Result(EventCounts counts, byte[] text) {}

  /** Returns the chunks of a shard, but for the first that are done. */
  public static Stream<EventChunk> of(
      List<EventSource> sources, EventRequest request, Shard shard, long done) {
    int size = fullSize(request);
    return shard
        .chunks(done, (request.count() + size - 1) / size)
        .mapToObj(
            index ->
                new EventChunk(
                    sources, request, index, (int) Math.min(size, request.count() - index * size)));
  }

  private static int fullSize(EventRequest request) {
    return request.weights() == Weights.PICOBARN ? Grouping.CHUNK_SIZE : Unweighting.CHUNK_SIZE;
  }

  @Override
  public long bytes() {
    return 1 << 24;
  }

  @Override
  public Result run(EnergyFlows flows) {
    EnergySetup setup = flows.setup();
    EventText events =
        request
            .format()
            .text(
                new EventConstants(
                    setup.energy(),
                    setup.inputs().parameters().alpha(),
                    setup.inputs().alphaS(),
                    request.namedWeights(setup).stream()
                        .map(SampleSummary.NamedWeight::name)
                        .toList()),
                index * fullSize(request));
    EventCounts counts =
        switch (request.weights()) {
          case UNIT, SIGNED -> Unweighting.write(this, flows, events);
          case PICOBARN -> Grouping.write(this, flows, events);
        };
    return new Result(counts, events.finish());
  }

  @Override
  public Optional<Key> key() {
    return Optional.of(new Key("events", index));
  }

  @Override
  public byte[] encode(Result result) {
    ByteBuffer bytes = ByteBuffer.allocate(EventCounts.BYTES + result.text.length);
    result.counts.encode(bytes, request.weights() == Weights.SIGNED);
    return Arrays.copyOf(bytes.put(result.text).array(), bytes.position());
  }

  @Override
  public Result decode(ByteBuffer bytes) {
    EventCounts counts = EventCounts.decode(bytes, request.weights() == Weights.SIGNED);
    byte[] text = new byte[bytes.remaining()];
    bytes.get(text);
    return new Result(counts, text);
  }
}
