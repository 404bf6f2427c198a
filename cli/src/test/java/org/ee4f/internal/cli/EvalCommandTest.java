package org.ee4f.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.ee4f.Evaluator;
import org.ee4f.FinalState;
import org.ee4f.LoopResults;
import org.ee4f.Momenta;
import org.ee4f.Parameters;
import org.ee4f.internal.bench.ResonantPoints;
import org.ee4f.internal.io.points.FilePoint;
import org.ee4f.internal.io.points.PointReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EvalCommandTest {
  private static final String[] BORN = {"eval", "-", "--process", "leptonic", "--order", "born"};
  private static final String[] LOOP = {"eval", "-", "--process", "leptonic"};

  private final ResonantPoints points = new ResonantPoints(Parameters.PAPER, 200, 1);

  @Test
  void loopColumnsObeyTheirIdentities() {
    String file = Invocation.example("ww-200.points");
    Invocation low = Invocation.of("eval", file, "--process", "leptonic");
    Invocation high = Invocation.of("eval", file, "--process", "vt ta+ mu- vm~", "--mu", "300");
    assertEquals(0, low.status(), low.err());
    assertTrue(
        low.out()
            .startsWith("born\tvirt\tpole1\tpole2\tborn_L\tvirt_L\tborn_R\tvirt_R\taccuracy\n"));
    assertTrue(low.err().contains("rescued in double-double, 0 failed"), low.err());
    double log = Math.log(9);
    assertEquals(8, low.column("born").length);
    for (int i = 0; i < 8; i++) {
      double born = low.column("born")[i];
      double virt = low.column("virt")[i];
      double pole2 = low.column("pole2")[i];
      double tolerance = 1e-7 * born;
      assertEquals(born, low.column("born_L")[i] + low.column("born_R")[i], tolerance);
      assertEquals(virt, low.column("virt_L")[i] + low.column("virt_R")[i], tolerance);
      assertEquals(-born * Parameters.PAPER.alpha() / (2 * Math.PI) * 4, pole2, tolerance);
      double shifted = virt + low.column("pole1")[i] * log + pole2 * log * log / 2;
      assertEquals(shifted, high.column("virt")[i], tolerance);
    }
  }

  @Test
  void helicityColumnsAreThoseOfTheEvaluator() {
    Momenta batch = Momenta.fourFermions(1);
    batch.add(points.next(false));
    Invocation loop = Invocation.withInput(line(batch.point(0)), LOOP);
    Invocation born = Invocation.withInput(line(batch.point(0)), BORN);
    try (Evaluator evaluator = Evaluator.builder(FinalState.LEPTONIC).build()) {
      LoopResults expected = evaluator.loop(batch);
      assertEquals(expected.bornLeft(0), loop.column("born_L")[0]);
      assertEquals(expected.virtRight(0), loop.column("virt_R")[0]);
      assertEquals(expected.accuracy(0), loop.column("accuracy")[0]);
      assertEquals(evaluator.tree(batch).bornLeft(0), born.column("born_L")[0]);
    }
  }

  @Test
  void rowsKeepTheirOrderAndEveryBitAcrossBatches() {
    String seven = table(7, false);
    double[] expected = Invocation.withInput(seven, BORN).column("born");
    double[] born = Invocation.withInput(seven.repeat(6000), BORN).column("born");
    assertEquals(42_000, born.length);
    for (int i = 0; i < born.length; i++) {
      assertEquals(expected[i % 7], born[i]);
    }
  }

  @Test
  void eachEventOfAMixedFileGetsItsOwnProcess() {
    String file = Invocation.example("mixed.lhe");
    double[] born = Invocation.of("eval", file, "--order", "born").column("born");
    assertEquals(4, born.length);
    try (PointReader reader = PointReader.open(Path.of(file), Optional.empty(), notice -> {})) {
      for (double value : born) {
        FilePoint point = reader.next();
        String process = point.finalState().toString();
        Invocation alone =
            Invocation.withInput(
                line(point.momenta()), "eval", "-", "--order", "born", "--process", process);
        assertEquals(alone.column("born")[0], value);
      }
    }
  }

  @Test
  void theCardAndSettingsReachTheAmplitude(@TempDir Path folder) throws IOException {
    Path card = Files.writeString(folder.resolve("c.dat"), "BLOCK SMINPUTS\n 2 2.33274e-5\n");
    String point = table(1, false);
    double born = Invocation.withInput(point, BORN).column("born")[0];
    Invocation doubled = Invocation.withInput(point, with(BORN, "--param-card", card.toString()));
    assertEquals(16, doubled.column("born")[0] / born, 1e-12);
    assertTrue(doubled.err().contains("took gf = 2.33274E-5"), doubled.err());
    String[] overridden = with(BORN, "--set", "gf=1.16637e-5", "--param-card", card.toString());
    assertEquals(born, Invocation.withInput(point, overridden).column("born")[0]);
  }

  @Test
  void photonPointsAreTreeLevelAndMixOnlyAtThatLevel() {
    String photons = table(2, true);
    Invocation alone = Invocation.withInput(photons, LOOP);
    assertTrue(alone.out().startsWith("born\tborn_L\tborn_R\n"), alone.err());
    String mixed = photons + table(1, false);
    assertEquals(3, Invocation.withInput(mixed, BORN).column("born").length);
    Invocation refused = Invocation.withInput(mixed, LOOP);
    assertEquals(2, refused.status());
    assertEquals(alone.out(), refused.out());
    assertTrue(refused.err().contains("line 3: points with a photon"), refused.err());
  }

  @Test
  void rowsBeforeABadLineAreWritten() {
    String good = table(300, false);
    Invocation cut = Invocation.withInput(good + "1 2 3\n" + good, BORN);
    assertEquals(2, cut.status());
    assertArrayEquals(Invocation.withInput(good, BORN).column("born"), cut.column("born"));
    assertTrue(cut.err().contains("standard input, line 301: expected 24 numbers"), cut.err());
  }

  @Test
  void aSingularPointIsCountedAndFailsTheRun() {
    // The photon is parallel to the e+.
    String singular = "16 0 0 16 14 0 0 -14 7 2 3 6 7 -2 -3 -6 7 3 2 6 7 -3 -2 -6 2 0 0 2\n";
    Invocation run = Invocation.withInput(table(1, true) + singular + table(1, true), BORN);
    assertEquals(1, run.status(), run.out());
    assertEquals(3, run.column("born").length);
    assertTrue(run.err().contains("1 failed (the first on line 2)"), run.err());
  }

  @Test
  void noPointsGiveTheHeaderAlone() {
    Invocation empty = Invocation.withInput("# nothing\n", BORN);
    assertEquals(0, empty.status());
    assertEquals("born\tborn_L\tborn_R\n", empty.out());
  }

  @ParameterizedTest
  @CsvSource({
    "eval, FILE",
    "evl -, did you mean eval",
    "eval -, give --process",
    "eval absent.points, absent.points: no such file",
    "eval - --process zz, 'zz'' is not supported'",
    "eval - --process leptonic --set mhh=1, did you mean mh?",
    "eval - --process leptonic --set mw=95, less than mz",
    "eval - --process leptonic --order nnlo, --order",
    "eval - --process leptonic --mu -1, -1",
    "eval - --process leptonic --threads 0, --threads",
    "eval - --process leptonic --backend gpu, gpu"
  })
  void badUsageIsNamed(String command, String cause) {
    Invocation run = Invocation.withInput(table(1, false), command.split(" "));
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause) && !run.err().contains("Exception"), run.err());
  }

  @Test
  void aWaitingProgramGetsEachAnswer() throws IOException {
    Pipe questions = Pipe.open();
    Pipe answers = Pipe.open();
    Terminal terminal =
        new Terminal(
            Channels.newInputStream(questions.source()),
            Channels.newOutputStream(answers.sink()),
            new PrintStream(OutputStream.nullOutputStream()));
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> Main.run(terminal, BORN), job -> new Thread(job).start());
    BufferedReader rows = new BufferedReader(Channels.newReader(answers.source(), UTF_8));
    try (OutputStream ask = Channels.newOutputStream(questions.sink())) {
      for (int i = 0; i < 3; i++) {
        String point = table(1, false);
        List<String> expected = Invocation.withInput(point, BORN).out().lines().toList();
        ask.write(point.getBytes(UTF_8));
        if (i == 0) {
          assertEquals(expected.get(0), rows.readLine());
        }
        assertEquals(expected.get(1), rows.readLine());
      }
    }
    assertEquals(0, status.join());
  }

  @Test
  void aClosedOutputEndsEndlessInputQuietly() throws IOException {
    byte[] point = table(1, false).getBytes(UTF_8);
    InputStream endless =
        new InputStream() {
          private long position;

          @Override
          public int read() {
            return point[(int) (position++ % point.length)];
          }
        };
    Pipe pipe = Pipe.open();
    pipe.source().close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(endless, Channels.newOutputStream(pipe.sink()), new PrintStream(err));
    Invocation.withInput(table(1, false), BORN);
    assertEquals(0, Main.run(terminal, BORN));
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void aFullDiskFailsTheRun() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(table(1, false).getBytes(UTF_8));
    assertEquals(1, Main.run(new Terminal(in, full, new PrintStream(err)), BORN));
    assertTrue(err.toString(UTF_8).contains("cannot write the output: No space left"));
  }

  private String table(int rows, boolean photon) {
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < rows; i++) {
      table.append(line(points.next(photon)));
    }
    return table.toString();
  }

  private static String line(double[] point) {
    return Arrays.stream(point)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", "", "\n"));
  }

  private static String[] with(String[] command, String... more) {
    String[] longer = Arrays.copyOf(command, command.length + more.length);
    System.arraycopy(more, 0, longer, command.length, more.length);
    return longer;
  }
}
