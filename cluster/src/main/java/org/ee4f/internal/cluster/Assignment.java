package org.ee4f.internal.cluster;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.TaskContext;
import org.apache.spark.resource.ResourceInformation;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.internal.run.work.RunBackend;
import org.ee4f.internal.run.work.ThreadPool;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * The executors' side of a run at one energy.
 *
 * @param run tells this run from others that the executor has served
 */
record Assignment(UUID run, ObjectNode card) implements Serializable {
  private record Slot(UUID run, String backend, String devices) {}

  /** They stay for the life of the executor, since loading the kernels takes seconds. */
  private static final Map<Slot, RunBackend> KERNELS = new ConcurrentHashMap<>();

  /** Returns the back end that this executor takes for the card's. */
  String backend() {
    try (RunBackend backend = new RunBackend(settings(), SparkRun::say)) {
      return backend.name();
    }
  }

  /** Runs tasks on the cores and GPUs that Spark has assigned, and returns the encoded results. */
  <R, T extends WorkUnit<R>> List<byte[]> work(List<T> tasks) {
    RunSettings settings = settings();
    RunBackend backend =
        KERNELS.computeIfAbsent(
            new Slot(run, settings.hardware().backend(), settings.hardware().devices()),
            slot -> new RunBackend(settings, SparkRun::say));
    List<byte[]> results = new ArrayList<>();
    try (ThreadPool threads = new ThreadPool(TaskContext.get().cpus(), backend)) {
      threads.run(
          settings.setups().get(0),
          tasks.stream(),
          (T task, R result) -> results.add(task.encode(result)));
    }
    return results;
  }

  private RunSettings settings() {
    RunCard keys = RunCard.of(card, Path.of("the driver's settings"));
    ResourceInformation gpus = TaskContext.get().resourcesJMap().get("gpu");
    if (gpus != null) {
      keys = keys.with("device", String.join(",", gpus.addresses()), "the GPUs from Spark");
    }
    return RunSettings.of(keys, UserAnalysis.NONE, message -> {});
  }
}
