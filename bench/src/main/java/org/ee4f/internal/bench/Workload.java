package org.ee4f.internal.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.FourFermions;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.internal.io.points.FilePoint;
import org.ee4f.internal.io.points.PointReader;
import org.ee4f.internal.io.text.InputException;

/**
 * The points that are timed.
 *
 * @param description where they come from
 */
public record Workload(FourFermions finalState, String description, List<FilePoint> points) {
  private static final int GENERATED = 4096;
  private static final int MAX_READ = 65_536;

  /** Returns resonant points, half of them with a photon. */
  public static Workload generated(
      FourFermions finalState, Parameters parameters, double energy, long seed) {
    ResonantPoints generator = new ResonantPoints(parameters, energy, seed);
    List<FilePoint> points = new ArrayList<>();
    for (int i = 0; i < 2 * GENERATED; i++) {
      points.add(new FilePoint(finalState, generator.next(i >= GENERATED), 0));
    }
    return new Workload(
        finalState, GENERATED + " resonant points at " + energy + " GeV, seed " + seed, points);
  }

  /** Returns the first points of a file, which must be of one final state. */
  public static Workload read(Path file, Optional<FourFermions> process, Consumer<String> notices) {
    List<FilePoint> points = new ArrayList<>();
    try (PointReader reader = PointReader.open(file, process, notices)) {
      FilePoint point;
      while (points.size() < MAX_READ && (point = reader.next()) != null) {
        points.add(point);
        if (!point.finalState().equals(points.get(0).finalState())) {
          throw new InputException(
              reader.name(), point.line(), "a benchmark needs events of one final state");
        }
      }
    }
    if (points.isEmpty()) {
      throw new InputException(file.toString(), "there are no points");
    }

    return new Workload(points.get(0).finalState(), points.size() + " points of " + file, points);
  }

  boolean suits(BenchKernel kernel) {
    return !pointsFor(kernel).isEmpty();
  }

  /** Returns as many full batches as it takes to hold each of a kernel's points at least once. */
  public List<Momenta> batches(BenchKernel kernel, int size) {
    List<FilePoint> suitable = pointsFor(kernel);
    List<Momenta> batches = new ArrayList<>();
    for (int start = 0; start < suitable.size(); start += size) {
      Momenta batch =
          kernel == BenchKernel.PHOTON ? Momenta.withPhoton(size) : Momenta.fourFermions(size);
      for (int i = 0; i < size; i++) {
        batch.add(suitable.get((start + i) % suitable.size()).momenta());
      }
      batches.add(batch);
    }
    return batches;
  }

  private List<FilePoint> pointsFor(BenchKernel kernel) {
    return points.stream().filter(p -> p.hasPhoton() == (kernel == BenchKernel.PHOTON)).toList();
  }
}
