package org.ee4f.internal.io.points;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.points.ParticleList.Reading;
import org.ee4f.internal.io.text.InputException;

/**
 * What the lines above some points say about them. Names of columns decide; where they leave the
 * particles or the components open, a list in a title or a comment does.
 */
final class TableHead {
  /** How to read the points. */
  record Meaning(FourFermions finalState, Layout layout) {}

  /** Something that a line says. */
  private record Said<T>(T what, long line) {}

  private static final List<Integer> ENERGY_FIRST = List.of(0, 1, 2, 3);

  private final String file;
  private Optional<Said<HeaderRow>> row = Optional.empty();
  private Optional<Said<ParticleList>> particles = Optional.empty();
  private Optional<Said<ParticleList>> reaction = Optional.empty();
  private Optional<Said<List<Integer>>> components = Optional.empty();
  private Optional<Said<String>> unit = Optional.empty();

  TableHead(String file) {
    this.file = file;
  }

  /** Names that are not understood do not replace ones that are, as a row of units would. */
  void take(HeaderRow names, long line) {
    if (names.isUnderstood() || row.isEmpty()) {
      row = Optional.of(new Said<>(names, line));
    }
  }

  /** Returns whether the text lists particles or components. */
  boolean take(Prose prose, long line) {
    Optional<Said<ParticleList>> listed = prose.particles().map(list -> new Said<>(list, line));
    Optional<Said<List<Integer>>> order = prose.components().map(list -> new Said<>(list, line));
    if (prose.hasArrow() && order.isEmpty()) {
      reaction = listed.or(() -> reaction);
    } else {
      particles = listed.or(() -> particles);
    }
    components = order.or(() -> components);
    unit = unit.or(() -> prose.otherUnit().map(name -> new Said<>(name, line)));
    return order.isPresent() || (listed.isPresent() && !prose.hasArrow());
  }

  boolean hasRow() {
    return row.isPresent();
  }

  /** Returns whether the columns are described, so that what held for earlier points has ended. */
  boolean describesColumns() {
    return row.isPresent() || particles.isPresent() || components.isPresent();
  }

  /** Returns the layout, with the particles in the order of the columns. */
  Layout provisionalLayout() {
    return layout(IntStream.range(0, momenta().size()).boxed().toList());
  }

  /** Settles the meaning, and tells {@code notices} whatever is not as a user would assume. */
  Meaning meaning(Optional<FourFermions> process, Consumer<String> notices) {
    ParticleList named = new ParticleList(momenta().stream().map(x -> x.particle()).toList());
    Optional<Reading> reading;
    if (!named.isAnonymous()) {
      reading = Optional.of(byNames(new Said<>(named, row.orElseThrow().line()), process, notices));
    } else {
      reading = particles.flatMap(list -> byList(list, process, notices));
      if (particles.isEmpty() && named.isVague()) {
        notices.accept(
            "%swarning: the particles %s are not known, so they are read as e+, e-, f1 to f4"
                .formatted(at(row.orElseThrow()), named));
      }
      if (particles.isEmpty()) {
        reaction.ifPresent(list -> warnOfReaction(list, require(process), notices));
      }
    }
    Layout layout = reading.map(x -> layout(x.slots())).orElseGet(this::provisionalLayout);
    remark(layout, notices);
    return new Meaning(
        require(process.or(() -> reading.map(x -> x.process().finalState()))), layout);
  }

  private FourFermions require(Optional<FourFermions> process) {
    return process.orElseThrow(
        () ->
            new InputException(
                file,
                "this table of points does not name its process: give --process leptonic,"
                    + " semileptonic or hadronic, or four particles"));
  }

  private List<Reading> readings(ParticleList list, Optional<FourFermions> process) {
    List<Reading> readings = list.readings(process);
    if (readings.stream().map(Reading::process).distinct().count() > 1) {
      require(process);
    }
    return readings;
  }

  private static Optional<Reading> choice(List<Reading> readings) {
    return readings.stream().filter(x -> readings.size() == 1 || x.isDefaultOrder()).findFirst();
  }

  private Reading byNames(
      Said<ParticleList> list, Optional<FourFermions> process, Consumer<String> notices) {
    List<Reading> readings = readings(list.what(), process);
    Optional<Reading> reading = choice(readings);
    if (reading.isEmpty()) {
      throw new InputException(
          file,
          list.line(),
          "the columns are for "
              + list.what()
              + (readings.isEmpty() ? ", which does not fit" : ", which is ambiguous for")
              + " e+ e- -> "
              + process.map(FourFermions::toString).orElse("four fermions")
              + ": name these particles, or f1 to f4, or give another --process");
    }
    if (!reading.get().isDefaultOrder() || readings.size() > 1 || list.what().isVague()) {
      notices.accept(at(list) + "read as " + pairs(list.what(), reading.get()));
    }
    return reading.get();
  }

  /** Momenta serve any process, so a remark about another one still gives their order. */
  private Optional<Reading> byList(
      Said<ParticleList> list, Optional<FourFermions> process, Consumer<String> notices) {
    List<Reading> readings = readings(list.what(), process);
    if (readings.isEmpty()) {
      Optional<Reading> own = choice(list.what().readings(Optional.empty()));
      notices.accept(
          at(list)
              + "warning: this names "
              + list.what()
              + ", but the points are taken for e+ e- -> "
              + require(process)
              + own.map(x -> " in place of " + x.process().finalState()).orElse(", in that order"));
      return own;
    }
    return Optional.of(byNames(list, process, notices));
  }

  private void warnOfReaction(
      Said<ParticleList> list, FourFermions state, Consumer<String> notices) {
    if (list.what().readings(Optional.of(state)).stream().noneMatch(Reading::isDefaultOrder)) {
      notices.accept(
          at(list)
              + "warning: this names "
              + list.what()
              + ", but the columns are read as e+ e- "
              + state
              + "; a header such as E_e-,px_e-,... gives another order");
    }
  }

  private void remark(Layout layout, Consumer<String> notices) {
    if (row.isPresent()) {
      HeaderRow names = row.get().what();
      if (!names.isUnderstood() && !names.countsColumns() && particles.isEmpty()) {
        notices.accept(
            at(row.get())
                + "warning: these names are not understood, so the columns are read as E px py pz"
                + " of e+, e-, f1 to f4; names such as E_e+ or px_f1 would be");
      }
      if (!names.otherCells().isEmpty()) {
        notices.accept(at(row.get()) + "passed over are the columns " + names.otherNames());
      }
    }
    if (unit.isPresent() && layout.unit(0) == 1) {
      notices.accept(
          "%swarning: this mentions %2$s, but the numbers are read in GeV; names such as E_e+[%2$s] set a unit"
              .formatted(at(unit.get()), unit.get().what()));
    }
  }

  private static String pairs(ParticleList list, Reading reading) {
    return IntStream.range(0, list.size())
        .mapToObj(
            i -> {
              String particle =
                  EventProcess.name(reading.process().codes().get(reading.slots().get(i)));
              return list.name(i).equals(particle) ? particle : list.name(i) + " = " + particle;
            })
        .collect(Collectors.joining(", "));
  }

  private String at(Said<?> said) {
    return file + ", line " + said.line() + ": ";
  }

  /** Returns the particles in the order of their columns. */
  private List<MomentumColumns> momenta() {
    Optional<HeaderRow> names = row.map(Said::what);
    if (names.isPresent() && names.get().isUnderstood()) {
      return names.get().momenta();
    }
    List<Integer> order = components.map(Said::what).orElse(ENERGY_FIRST);
    int count =
        names.map(x -> x.momenta().size()).orElse(particles.map(x -> x.what().size()).orElse(6));
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                names
                    .map(x -> x.momenta().get(i).cells())
                    .orElse(IntStream.range(4 * i, 4 * i + 4).boxed().toList()))
        .map(cells -> new MomentumColumns("", order.stream().map(cells::get).toList()))
        .toList();
  }

  /** A list may leave out the photon that the columns have, or the reverse. It is then the last. */
  private Layout layout(List<Integer> slots) {
    List<MomentumColumns> momenta = momenta();
    List<Integer> places = IntStream.range(0, momenta.size()).boxed().collect(Collectors.toList());
    List<Integer> listed = slots.stream().filter(slot -> slot < momenta.size()).toList();
    Collections.copy(places, listed);
    int[] cells = new int[4 * momenta.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[4 * places.get(i / 4) + i % 4] = momenta.get(i / 4).cells().get(i % 4);
    }
    List<ColumnName> names = row.map(x -> x.what().names()).orElse(List.of());
    double[] units =
        IntStream.of(cells).mapToDouble(i -> names.isEmpty() ? 1 : names.get(i).unit()).toArray();
    return new Layout(cells, units, row.map(x -> x.what().width()).orElse(0));
  }
}
