package org.ee4f.internal.runtime.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ee4f.internal.runtime.Backend;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The stages that are loaded on a back end, which any number of threads share. A stage replaces its
 * namesake if that has other parameters; no run of the older one may then be open.
 */
public final class StageLoader implements AutoCloseable {
  private final class Place {
    private double[] parameters = {};
    private final AtomicBoolean isClaimed = new AtomicBoolean();
    private @Nullable Executable executable;

    synchronized Executable hold(Stage.Compiled stage) {
      if (executable == null || !Arrays.equals(parameters, stage.parameters())) {
        vacate();
        executable = backend.load(stage.program(), Precision.DOUBLE, stage.parameters());
        parameters = stage.parameters();
      }
      return executable;
    }

    synchronized void vacate() {
      if (executable != null) {
        executable.close();
        executable = null;
      }
    }
  }

  private final Backend backend;
  private final Map<String, Place> places = new ConcurrentHashMap<>();

  /** Leaves the back end to its owner. */
  public StageLoader(Backend backend) {
    this.backend = backend;
  }

  public Backend backend() {
    return backend;
  }

  /** Returns a stage ready to run, compiling it if the cache does not hold it. */
  public Executable executable(Stage.Compiled stage) {
    return place(stage).hold(stage);
  }

  /** Loads some stages. Threads that want the same ones share the work of compiling them. */
  public void load(List<Stage.Compiled> stages) {
    stages.stream()
        .filter(stage -> !place(stage).isClaimed.getAndSet(true))
        .forEach(this::executable);
    stages.forEach(this::executable);
  }

  private Place place(Stage stage) {
    return places.computeIfAbsent(stage.name(), name -> new Place());
  }

  @Override
  public void close() {
    places.values().forEach(Place::vacate);
  }
}
