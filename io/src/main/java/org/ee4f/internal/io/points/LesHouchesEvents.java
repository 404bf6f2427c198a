package org.ee4f.internal.io.points;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.Parameters;
import org.ee4f.internal.io.slha.CardCollector;
import org.ee4f.internal.io.text.Fields;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * The events of a Les Houches file. It is read by lines, since the headers that generators write
 * are often not well-formed XML.
 */
final class LesHouchesEvents implements PointSource {
  private static final int INCOMING = -1;
  private static final int OUTGOING = 1;
  private static final int BEAM = -9;
  private static final int MAX_PARTICLES = 500;

  /** IDUP ISTUP MOTHUP(2) ICOLUP(2) px py pz E m, which VTIMUP and SPINUP follow. */
  private static final int PARTICLE_FIELDS = 13;

  private record Particle(int code, int status, int mother, double[] momentum, double mass) {}

  private final Lines lines;
  private final Fields fields;
  private final PointRequest request;
  private final ProcessFilter filter;
  private final OnShell onShell;
  private final Consumer<String> notices;
  private @Nullable CardCollector header;
  private boolean opened;
  private boolean closed;
  private boolean massesNoticed;

  LesHouchesEvents(Lines lines, PointRequest request, OnShell onShell, Consumer<String> notices) {
    this.lines = lines;
    this.fields = new Fields(lines);
    this.request = request;
    this.filter = new ProcessFilter(lines.name(), request, notices);
    this.onShell = onShell;
    this.notices = notices;
    startHeader();
  }

  private void startHeader() {
    header = new CardCollector(lines);
    lines.cutLongLines(true);
  }

  /** Moves on, and shows each line before the first event to the collector of inputs. */
  private boolean advance() {
    boolean hasLine = lines.advance();
    if (hasLine && header != null) {
      header.takeLine();
    }
    return hasLine;
  }

  private void endHeader() {
    Optional<Parameters> inUse = request.inputs();
    if (header != null && inUse.isPresent()) {
      header.warnOfDifferences(inUse.get(), notices);
    }
    header = null;
    lines.cutLongLines(false);
  }

  @Override
  public @Nullable FilePoint next() {
    while (advance()) {
      String text = lines.text();
      int tag = text.indexOf('<');
      if (tag < 0) {
        continue;
      }
      lines.dropPrefix(tag);
      if (text.startsWith("<!--", tag)) {
        skipPast("-->");
      } else if (text.startsWith("<![CDATA[", tag)) {
        skipPast("]]>");
      } else if (readTag()) {
        endHeader();
        return event();
      }
    }
    if (!opened) {
      throw new InputException(lines.name(), "this is no Les Houches file: no <LesHouchesEvents>");
    }
    if (!closed) {
      notices.accept(lines.name() + ": </LesHouchesEvents> is missing; is the file cut short?");
      closed = true;
    }
    filter.finish();
    return null;
  }

  /** Reads the tag that the line starts with; returns whether it opens an event. */
  private boolean readTag() {
    String text = lines.text();
    int end = 1;
    while (end < text.length() && text.charAt(end) != '>' && !Lines.isSpace(text.charAt(end))) {
      end++;
    }
    String name = text.substring(1, end);
    switch (name) {
      case "LesHouchesEvents", "event" -> {
        opened = true;
        closed = false;
        skipPast(">");
      }
      case "/LesHouchesEvents" -> {
        closed = true;
        skipPast(">");
        // Files that were joined have a header each.
        startHeader();
      }
      case "header" -> skipPast(text.matches("<header[^>]*/>.*") ? ">" : "</header>");
      case "/event" -> throw lines.error("</event> closes no <event>");
      default -> keepRest(end);
    }
    return name.equals("event");
  }

  private void skipPast(String marker) {
    long first = lines.number();
    do {
      int at = lines.text().indexOf(marker);
      if (at >= 0) {
        keepRest(at + marker.length());
        return;
      }
    } while (advance());
    throw new InputException(lines.name(), first, "the file ends before the closing " + marker);
  }

  private void keepRest(int consumed) {
    if (lines.dropPrefix(consumed)) {
      lines.pushBack();
    }
  }

  private FilePoint event() {
    long line = lines.number();
    nextRecord("the first line of an event", 6);
    int count = fields.integer(0);
    if (count < 1 || count > MAX_PARTICLES) {
      throw lines.error("an event cannot have " + count + " particles");
    }
    List<Particle> particles = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      nextRecord("a particle", PARTICLE_FIELDS);
      double[] momentum = {fields.number(9), fields.number(6), fields.number(7), fields.number(8)};
      particles.add(
          new Particle(
              fields.integer(0),
              fields.integer(1),
              fields.integer(2),
              momentum,
              fields.number(10)));
    }
    skipEventTail();
    try {
      return point(particles, line);
    } catch (InputException placed) {
      throw placed;
    } catch (IllegalArgumentException e) {
      throw new InputException(lines.name(), line, String.valueOf(e.getMessage()));
    }
  }

  private void nextRecord(String what, int size) {
    do {
      if (!lines.advance()) {
        throw lines.error("the file ends inside an event");
      }
    } while (fields.split() == 0);
    if (fields.text(0).startsWith("<")) {
      throw lines.error("expected " + what + ", but found a tag: the event is too short");
    }
    if (fields.count() != size) {
      throw lines.error(
          "expected the " + size + " numbers of " + what + ", but found " + fields.count());
    }
  }

  /** Skips weights and comments. A missing end tag must not swallow the next event. */
  private void skipEventTail() {
    while (lines.advance()) {
      String text = lines.text();
      if (text.startsWith("<event>") || text.startsWith("<event ")) {
        throw lines.error("an event starts before </event> has closed the last one");
      }
      if (text.contains("</event>")) {
        skipPast("</event>");
        return;
      }
    }
    throw lines.error("the file ends inside an event");
  }

  private FilePoint point(List<Particle> particles, long line) {
    List<Particle> external = new ArrayList<>();
    List<Integer> incoming = new ArrayList<>();
    List<Integer> outgoing = new ArrayList<>();
    for (Particle particle : particles) {
      if (particle.status() == INCOMING) {
        incoming.add(particle.code());
        external.add(particle);
      } else if (particle.status() == OUTGOING && !isBeamRemnant(particle, particles)) {
        outgoing.add(particle.code());
        external.add(particle);
      }
    }
    Optional<EventProcess> supported = filter.process(incoming, outgoing, line);
    if (supported.isEmpty()) {
      return FilePoint.unsupported(line, /* hasPhoton= */ outgoing.size() == 5);
    }
    EventProcess process = supported.get();
    double[] momenta = new double[4 * external.size()];
    double[] masses = new double[external.size()];
    external.sort(Comparator.comparingInt(Particle::status));
    List<Integer> positions = process.positionsIn(incoming, outgoing);
    for (int slot = 0; slot < masses.length; slot++) {
      Particle particle = external.get(positions.get(slot));
      System.arraycopy(particle.momentum(), 0, momenta, 4 * slot, 4);
      masses[slot] = particle.mass();
    }
    if (onShell.repair(momenta, masses) && !massesNoticed) {
      massesNoticed = true;
      notices.accept(
          lines.name() + ": massive fermions are made massless, keeping the momentum of each pair");
    }
    return new FilePoint(process.finalState(), momenta, line, onShell.blur());
  }

  /** What a beam radiates before the hard process is no part of that process. */
  private static boolean isBeamRemnant(Particle particle, List<Particle> particles) {
    int mother = particle.mother() - 1;
    return mother >= 0 && mother < particles.size() && particles.get(mother).status() == BEAM;
  }
}
