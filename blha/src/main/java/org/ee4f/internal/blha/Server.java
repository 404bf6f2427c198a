package org.ee4f.internal.blha;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.ee4f.internal.io.text.Lines;

/**
 * Answers the C library. A request and its reply are each an int code, an int length and that many
 * bytes, in the machine's byte order. Users keep their compiled libraries, so a code never changes
 * its meaning.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here spans its whole array.
public final class Server {
  /** Empty; the reply is the version. */
  private static final int INFO = 1;

  /** A file name, a zero byte and the contract; the reply is pairs of label and particle count. */
  private static final int START = 2;

  /** The real part, the imaginary part and the name. */
  private static final int SET = 3;

  /** Empty; the reply is the table of parameters. */
  private static final int PRINT = 4;

  /** Label, count, momenta and scales; the reply is values and then accuracies. */
  private static final int EVALUATE = 5;

  /**
   * As {@link #START}, after the working directory and a zero byte. The reply has triples: the
   * third number counts the values of a point.
   */
  private static final int START_IN_FOLDER = 6;

  /** Libraries that send {@link #START} expect this many values from every subprocess. */
  private static final int FIXED_VALUES = 4;

  // The codes of replies are BLHA's values of ierr.
  private static final int FAILED = 0;
  private static final int DONE = 1;
  private static final int IGNORED = 2;

  private static final int HEADER_BYTES = 2 * Integer.BYTES;

  private final String version;
  private final Consumer<String> messages;
  private final ParameterTable table;
  private final Provider provider;
  private final Catalogue catalogue;
  private String lastFault = "";

  private Server(String version, Consumer<String> messages) {
    this.version = version;
    this.messages = messages;
    table = new ParameterTable(messages);
    provider = new Provider(table, messages);
    catalogue = new Catalogue(table);
  }

  /** Answers requests until the input ends. */
  public static void serve(
      InputStream in, OutputStream out, String version, Consumer<String> messages)
      throws IOException {
    Server server = new Server(version, messages);
    try (server.provider) {
      for (ByteBuffer head = read(in, HEADER_BYTES);
          head.limit() == HEADER_BYTES;
          head = read(in, HEADER_BYTES)) {
        int code = head.getInt();
        int length = head.getInt();
        ByteBuffer request = read(in, length);
        if (request.limit() < length) {
          return;
        }
        out.write(server.answer(code, request).array());
        out.flush();
      }
    }
  }

  private ByteBuffer answer(int code, ByteBuffer request) {
    try {
      return switch (code) {
        case INFO -> text(version);
        case START -> start(request, /* withFolder= */ false);
        case START_IN_FOLDER -> start(request, /* withFolder= */ true);
        case SET -> set(request);
        case PRINT -> text(table.print(known()));
        case EVALUATE -> evaluate(request);
        default -> throw new IllegalStateException("the BLHA library is newer than this ee4f");
      };
    } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException fault) {
      if (code == START || code == START_IN_FOLDER) {
        catalogue.clear();
      }
      String message = Objects.requireNonNullElse(fault.getMessage(), fault.toString());
      if (!message.equals(lastFault)) {
        messages.accept(message);
      }
      lastFault = message;
      return reply(FAILED, 0);
    }
  }

  private Collection<Subprocess> known() {
    return catalogue.byLabel().values();
  }

  private ByteBuffer start(ByteBuffer request, boolean withFolder) {
    String folder = withFolder ? untilZero(request) : "";
    String name = untilZero(request);
    InputStream contract =
        new ByteArrayInputStream(request.array(), request.position(), request.remaining());
    try (Lines lines = new Lines(contract, name)) {
      catalogue.start(lines, folder);
    }
    // A back end that cannot be used should fail the start, not the first point.
    known().forEach(provider::evaluator);
    ByteBuffer reply = reply(DONE, (withFolder ? 3 : 2) * Integer.BYTES * known().size());
    for (Map.Entry<Integer, Subprocess> entry : catalogue.byLabel().entrySet()) {
      Subprocess subprocess = entry.getValue();
      reply.putInt(entry.getKey()).putInt(subprocess.particles());
      if (withFolder) {
        reply.putInt(subprocess.values());
      } else if (subprocess.values() != FIXED_VALUES) {
        throw new IllegalStateException(
            "correlated trees need a newer library; 'ee4f blha-library' writes it");
      }
    }
    return reply;
  }

  private static String untilZero(ByteBuffer request) {
    int start = request.position();
    int end = start;
    while (request.get(end) != 0) {
      end++;
    }
    request.position(end + 1);
    return new String(request.array(), start, end - start, UTF_8);
  }

  private ByteBuffer set(ByteBuffer request) {
    double real = request.getDouble();
    double imaginary = request.getDouble();
    String name = UTF_8.decode(request).toString();
    return reply(table.set(name, real, imaginary, known()) ? DONE : IGNORED, 0);
  }

  private ByteBuffer evaluate(ByteBuffer request) {
    int label = request.getInt();
    Subprocess subprocess = catalogue.byLabel().get(label);
    if (subprocess == null) {
      throw new IllegalStateException("this process could not start the label " + label + " again");
    }
    double[] scales = new double[request.getInt()];
    DoubleBuffer numbers = request.asDoubleBuffer();
    numbers.get(numbers.limit() - scales.length, scales);
    Provider.Results results = provider.evaluate(subprocess, numbers, scales);
    ByteBuffer reply = reply(DONE, (subprocess.values() + 1) * Double.BYTES * scales.length);
    reply.asDoubleBuffer().put(results.values()).put(results.accuracies());
    return reply;
  }

  private static ByteBuffer text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return reply(DONE, bytes.length).put(bytes);
  }

  private static ByteBuffer reply(int code, int length) {
    ByteBuffer reply = ByteBuffer.allocate(HEADER_BYTES + length).order(ByteOrder.nativeOrder());
    return reply.putInt(code).putInt(length);
  }

  private static ByteBuffer read(InputStream in, int length) throws IOException {
    return ByteBuffer.wrap(in.readNBytes(length)).order(ByteOrder.nativeOrder());
  }
}
