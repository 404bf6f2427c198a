package org.ee4f.internal.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ee4f.FinalState;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.internal.run.card.Settings;

/** Stored points, and their amplitudes from RECOLA and COLLIER in quadruple precision. */
public final class ReferenceSet {
  /** The sets that each of {@link Inputs#PROCESSES} has. */
  public static final List<String> KINDS = List.of("bulk", "corners", "photon", "other-inputs");

  private final String name;
  private final Inputs inputs;
  private final List<double[]> points;
  private final List<String> header;
  private final List<List<String>> rows;

  private ReferenceSet(String name) {
    this.name = name;
    List<String> table = lines(name + ".tsv");
    inputs = inputs(List.of(table.get(0).split(" ", -1)));
    header = List.of(table.get(1).split("\t", -1));
    rows = table.stream().skip(2).map(line -> List.of(line.split("\t", -1))).toList();
    points =
        lines(name + ".points").stream()
            .filter(line -> !line.startsWith("#"))
            .map(
                line ->
                    Arrays.stream(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
  }

  /** Reads one of the {@link #KINDS} for a process. */
  public static ReferenceSet of(String process, String kind) {
    return new ReferenceSet(process + "-" + kind);
  }

  private static List<String> lines(String file) {
    try (InputStream stream =
        ReferenceSet.class.getResourceAsStream("/reference/amplitudes/" + file)) {
      byte[] content = Objects.requireNonNull(stream, file).readAllBytes();
      return new String(content, StandardCharsets.UTF_8).lines().filter(x -> !x.isBlank()).toList();
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static Inputs inputs(List<String> words) {
    List<String> settings = new ArrayList<>();
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i - 1).equals("--set")) {
        settings.add(words.get(i));
      }
    }
    int mu = words.indexOf("--mu");
    return new Inputs(
        FinalState.parse(words.get(words.indexOf("--process") + 1)),
        Parameters.PAPER.with(Settings.inputs(settings)),
        mu < 0 ? Inputs.USUAL_SCALE : Double.parseDouble(words.get(mu + 1)));
  }

  /** Returns a name such as {@code hadronic-bulk}. */
  public String name() {
    return name;
  }

  public Inputs inputs() {
    return inputs;
  }

  public int size() {
    return points.size();
  }

  /** Returns whether the set is at one loop; the others have a photon. */
  public boolean hasLoops() {
    return header.contains("virt");
  }

  /** Returns the points as a new batch. */
  public Momenta momenta() {
    Momenta momenta = hasLoops() ? Momenta.fourFermions(size()) : Momenta.withPhoton(size());
    points.forEach(momenta::add);
    return momenta;
  }

  /** Returns a point's value in a column such as {@code virt_L}. */
  public double value(String column, int point) {
    return Double.parseDouble(rows.get(point).get(header.indexOf(column)));
  }

  /** Returns the region of phase space that a point is from. */
  public String kind(int point) {
    return rows.get(point).get(header.indexOf("kind"));
  }
}
