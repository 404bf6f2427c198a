package org.ee4f.internal.cluster;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.SettledCard;
import org.ee4f.internal.run.job.Workforce;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.work.WorkUnit;
import org.jspecify.annotations.Nullable;

/**
 * Hands tasks to Spark in waves, each dealt into groups. A group is one task of Spark's, which
 * repeats it elsewhere if its executor dies. The sizes of the waves change no result.
 */
final class SparkWorkforce implements Workforce {
  private static final int GROUPS_FOR_A_SLOT = 2;
  private static final int GROWTH = 8;

  /** The results of a wave must fit into the driver, and are lost if that is killed. */
  private static final double WAVE_BYTES = 128e6;

  private static final Duration WAVE_TIME = Duration.ofSeconds(30);

  private final JavaSparkContext spark;
  private final RunSettings settings;
  private final UUID run = UUID.randomUUID();
  private @Nullable String backend;

  SparkWorkforce(JavaSparkContext spark, RunSettings settings) {
    this.spark = spark;
    this.settings = settings;
  }

  /** One executor settles {@code auto} for all. */
  @Override
  public String backend() {
    if (backend == null) {
      Assignment first = assignment(settings.setups().get(0), settings.hardware().backend());
      backend = spark.parallelize(List.of(first), 1).map(Assignment::backend).first();
    }
    return backend;
  }

  @Override
  public <R, T extends WorkUnit<R>> void run(
      EnergySetup setup, Stream<T> tasks, BiConsumer<T, R> receiver) {
    Assignment assignment = assignment(setup, backend());
    Iterator<T> waiting = tasks.iterator();
    int groupSize = 1;
    while (waiting.hasNext()) {
      long start = System.nanoTime();
      List<List<T>> groups = deal(waiting, groupSize);
      List<List<byte[]>> results =
          spark.parallelize(groups, groups.size()).map(assignment::<R, T>work).collect();
      double bytes = 1;
      for (int row = 0; row < groupSize; row++) {
        for (int group = 0; group < groups.size() && row < groups.get(group).size(); group++) {
          T task = groups.get(group).get(row);
          byte[] result = results.get(group).get(row);
          receiver.accept(task, task.decode(ByteBuffer.wrap(result)));
          bytes += result.length;
        }
      }
      double byTime = (double) WAVE_TIME.toNanos() / (double) (System.nanoTime() - start);
      double growth = Math.min(GROWTH, Math.min(byTime, WAVE_BYTES / bytes));
      groupSize = (int) Math.max(1, groupSize * growth);
    }
  }

  /** Deals the next tasks round like cards, so that dear and cheap ones are spread evenly. */
  private <T> List<List<T>> deal(Iterator<T> waiting, int groupSize) {
    int count = GROUPS_FOR_A_SLOT * spark.defaultParallelism();
    List<List<T>> groups = new ArrayList<>();
    for (int i = 0; i < count * groupSize && waiting.hasNext(); i++) {
      if (i < count) {
        groups.add(new ArrayList<>());
      }
      groups.get(i % count).add(waiting.next());
    }
    return groups;
  }

  private Assignment assignment(EnergySetup setup, String name) {
    ObjectNode card = SettledCard.withBinning(settings, name, setup);
    card.put("device", settings.hardware().devices());
    settings.hardware().batchSize().ifPresent(size -> card.put("batch_size", size));
    return new Assignment(run, card);
  }
}
