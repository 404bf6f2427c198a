package org.ee4f.internal.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.ee4f.Evaluator;
import org.ee4f.FourFermions;
import org.ee4f.Input;
import org.ee4f.LoopResults;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.TreeResults;
import org.ee4f.internal.io.points.OnShell;
import org.ee4f.internal.run.card.WidthCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code ee4f arrays-serve}, which the Python package starts. It writes a line of JSON, and then
 * answers requests, all in little-endian words of 8 bytes. A request is 1 for loops or 0, the
 * particles of a point, the number of points, and their momenta. An answer is 0 and a row for each
 * point, or the length of an error message and that.
 */
@Command(
    name = "arrays-serve",
    hidden = true,
    description = "Answer the Python package's requests.")
final class ArraysCommand implements Callable<Integer> {
  private static final int MOST_POINTS = 1 << 16;
  private static final int HEAD_BYTES = 3 * Long.BYTES;
  private static final double[] MASSLESS = new double[7];
  private static final EvalColumns TREE = new EvalColumns(false, Optional.empty(), true);
  private static final EvalColumns LOOP = new EvalColumns(true, Optional.empty(), true);

  @Option(names = "--mu")
  private double scale = 100;

  @Mixin private CommonOptions options;

  private final Terminal terminal;
  private final OnShell onShell = new OnShell();

  ArraysCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    FourFermions state =
        options.anyProcess().orElseThrow(() -> new IllegalArgumentException("give --process"));
    Parameters parameters = options.parameters(terminal::say);
    WidthCheck.forLoop(parameters, terminal::say);
    try (Evaluator evaluator =
        options.builder(state, terminal).parameters(parameters).scale(scale).build()) {
      terminal.print(greeting(evaluator, parameters) + "\n");
      for (ByteBuffer head = read(HEAD_BYTES);
          head.remaining() == HEAD_BYTES;
          head = read(HEAD_BYTES)) {
        boolean isLoop = head.getLong() == 1;
        long particles = head.getLong();
        long count = head.getLong();
        if (particles < 6 || particles > 7 || count < 0 || count > MOST_POINTS) {
          throw new IllegalArgumentException("this is no request of the Python package");
        }
        DoubleBuffer numbers = read((int) (4 * Double.BYTES * particles * count)).asDoubleBuffer();
        terminal.out().write(answer(evaluator, state, isLoop, particles == 7, numbers).array());
        terminal.out().flush();
      }
    }
    return ExitStatus.DONE;
  }

  private static ObjectNode greeting(Evaluator evaluator, Parameters parameters) {
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("backend", evaluator.backend())
            .put("alpha", parameters.alpha())
            .put("most_points", MOST_POINTS);
    for (Input input : Input.values()) {
      root.withObjectProperty("inputs").put(input.key(), parameters.get(input));
    }
    TREE.names().forEach(root.putArray("tree")::add);
    LOOP.names().forEach(root.putArray("loop")::add);
    return root;
  }

  private ByteBuffer read(int bytes) throws IOException {
    return ByteBuffer.wrap(terminal.in().readNBytes(bytes)).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** A row ends with whether the point has failed, and whether it was rescued. */
  private ByteBuffer answer(
      Evaluator evaluator,
      FourFermions state,
      boolean isLoop,
      boolean hasPhoton,
      DoubleBuffer numbers) {
    double[] point = new double[hasPhoton ? 28 : 24];
    int count = numbers.remaining() / point.length;
    Momenta momenta = hasPhoton ? Momenta.withPhoton(count) : Momenta.fourFermions(count);
    while (momenta.size() < count) {
      numbers.get(point);
      try {
        onShell.repair(point, MASSLESS);
      } catch (IllegalArgumentException fault) {
        byte[] message =
            (momenta.size() + " " + fault.getMessage()).getBytes(StandardCharsets.UTF_8);
        return words(Long.BYTES + message.length).putLong(message.length).put(message);
      }
      momenta.add(point);
    }
    TreeResults results = isLoop ? evaluator.loop(momenta) : evaluator.tree(momenta);
    ByteBuffer rows =
        words(Long.BYTES + Double.BYTES * count * ((isLoop ? LOOP : TREE).names().size() + 2))
            .putLong(0);
    DoubleBuffer values = rows.asDoubleBuffer();
    for (int i = 0; i < count; i++) {
      values.put(
          results instanceof LoopResults loops
              ? LOOP.loopRow(state, loops, i)
              : TREE.treeRow(results, i));
      values
          .put(results.isFailed(i) ? 1 : 0)
          .put(results instanceof LoopResults loops && loops.isRescued(i) ? 1 : 0);
    }
    return rows;
  }

  private static ByteBuffer words(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
