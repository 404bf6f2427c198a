package org.ee4f.internal.io.points;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Streams the points of a table or of a Les Houches event file, whichever the content is. Every
 * fault of the input is an {@link InputException}.
 */
public final class PointReader implements AutoCloseable {
  private final Lines lines;
  private final PointRequest request;
  private final Consumer<String> notices;
  private final OnShell onShell = new OnShell();
  private @Nullable PointSource source;

  /** Reads lines, which it takes over. */
  public PointReader(Lines lines, PointRequest request, Consumer<String> notices) {
    this.lines = lines;
    this.request = request;
    this.notices = notices;
  }

  /** Opens a file. Its events, or the names of its columns, must agree with a given process. */
  public static PointReader open(
      Path file, Optional<FourFermions> process, Consumer<String> notices) {
    return new PointReader(Lines.open(file), PointRequest.of(process), notices);
  }

  /** Returns the next point, or null at the end. */
  public @Nullable FilePoint next() {
    if (source == null) {
      if (!lines.advance()) {
        return null;
      }
      lines.pushBack();
      source =
          lines.text().startsWith("<")
              ? new LesHouchesEvents(lines, request, onShell, notices)
              : new PointTable(lines, request.process(), onShell, notices);
    }
    return source.next();
  }

  /** Returns the name of the input in messages. */
  public String name() {
    return lines.name();
  }

  /** Returns how many points so far were put back on shell. */
  public long repairedCount() {
    return onShell.repairedCount();
  }

  @Override
  public void close() {
    lines.close();
  }
}
