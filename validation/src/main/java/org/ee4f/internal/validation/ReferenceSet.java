package org.ee4f.internal.validation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.ee4f.FourFermions;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.internal.run.card.SetOptions;

/** Stored points, and their amplitudes from RECOLA and COLLIER in quadruple precision. */
public final class ReferenceSet {
  private static final String FOLDER = "/reference/amplitudes/";
  private static final List<String> KINDS =
      List.of("bulk", "corners", "loop", "photon", "other-inputs");

  private final String name;
  private final Inputs inputs;
  private final List<double[]> points;
  private final List<String> header;
  private final List<List<String>> rows;

  private ReferenceSet(String name) {
    this.name = name;
    List<String> table = lines(name + ".tsv");
    inputs =
        inputs(
            Pattern.compile("\"([^\"]*)\"|(\\S+)")
                .matcher(table.get(0))
                .results()
                .map(x -> x.group(x.group(1) == null ? 2 : 1))
                .toList());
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

  /** Reads one kind of set, such as {@code bulk}, for a process. */
  public static ReferenceSet of(String process, String kind) {
    return new ReferenceSet(process + "-" + kind);
  }

  /** Reads all that are stored for the process of some inputs. */
  public static List<ReferenceSet> allOf(Inputs inputs) {
    return KINDS.stream()
        .filter(
            kind ->
                ReferenceSet.class.getResource(FOLDER + inputs.stem() + "-" + kind + ".tsv")
                    != null)
        .map(kind -> of(inputs.stem(), kind))
        .toList();
  }

  private static List<String> lines(String file) {
    try (InputStream stream = ReferenceSet.class.getResourceAsStream(FOLDER + file)) {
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
        FourFermions.parse(words.get(words.indexOf("--process") + 1)),
        Parameters.PAPER.with(SetOptions.inputs(settings)),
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
    return has("virt");
  }

  /** Returns whether it has a column. */
  public boolean has(String column) {
    return header.contains(column);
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
