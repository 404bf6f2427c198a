package org.ee4f.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.ee4f.internal.io.text.Lines;

/**
 * The three standard streams, which tests replace.
 *
 * @param out for data; unlike {@code System.out} it reports a failed write
 * @param err for messages and progress
 */
record Terminal(InputStream in, OutputStream out, PrintStream err) {
  /** Whoever read the output has closed it, as {@code head} does. That is no failure. */
  static final class OutputClosedException extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static Terminal standard() {
    return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err);
  }

  /** Opens a file; {@code -} is standard input. */
  Lines open(String file) {
    return file.equals("-") ? new Lines(in, Lines.STANDARD_INPUT) : Lines.open(Path.of(file));
  }

  /** Writes data to standard output at once. */
  void print(CharSequence data) {
    try {
      out.write(data.toString().getBytes(StandardCharsets.UTF_8));
      out.flush();
    } catch (IOException e) {
      if (isBrokenPipe(e)) {
        throw new OutputClosedException();
      }
      throw new UncheckedIOException("cannot write the output: " + e.getMessage(), e);
    }
  }

  /** Writes one message to standard error. */
  void say(String message) {
    err.println("ee4f: " + message);
  }

  /** Java gives no error code, and the text is in the user's language: provoke one and compare. */
  private static boolean isBrokenPipe(IOException failure) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return Objects.equals(broken.getMessage(), failure.getMessage());
    }
  }
}
