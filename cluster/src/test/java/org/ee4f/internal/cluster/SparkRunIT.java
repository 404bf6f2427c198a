package org.ee4f.internal.cluster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.ee4f.run.Run;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to a Spark cluster of separate processes on loopback. */
@Timeout(300)
class SparkRunIT {
  private static final Path TARGET = Path.of(System.getProperty("ee4f.root"), "cluster", "target");

  @TempDir private Path folder;
  private Process driver;

  @AfterEach
  void stopAll() {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly();
  }

  private void submit(int executors, List<String> configuration, String... options)
      throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                TARGET.resolve("spark/jars") + "/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[" + executors + ",1,1024]"));
    List<String> settings = new ArrayList<>(configuration);
    settings.addAll(List.of("spark.ui.enabled=false", "spark.driver.host=127.0.0.1"));
    settings.forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.add(TARGET.resolve("ee4f-spark.jar").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("--out", folder.resolve("spark").toString()));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("SPARK_HOME", TARGET.resolve("spark").toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    driver =
        builder.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
  }

  private String log() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("log")));
  }

  private boolean hasFinishedATask(int executor) throws IOException {
    return Pattern.compile("Finished task .*\\(executor " + executor + "\\)").matcher(log()).find();
  }

  @Test
  @Tag("long")
  void killingAnExecutorLeavesTheSingleMachineResult() throws Exception {
    Path card =
        Files.writeString(
            folder.resolve("card.toml"),
            "process = 'leptonic'\norder = 'isr'\nprecision = 1e-3\nevents = 5000");
    Path single = folder.resolve("single");
    Run.fromCard(card).set("seed", 7).set("out", single).integrate();

    submit(2, List.of(), card.toString(), "--seed", "7");
    while (!hasFinishedATask(0) || !hasFinishedATask(1)) {
      assertTrue(driver.isAlive(), log());
      Thread.sleep(50);
    }
    List<ProcessHandle> executors =
        driver
            .children()
            .filter(child -> child.info().command().orElse("").endsWith("java"))
            .toList();
    assertEquals(2, executors.size());
    executors.get(0).destroyForcibly();
    assertFalse(Files.exists(folder.resolve("spark/result.json")), "the kill came too late");

    assertEquals(0, driver.waitFor(), log());
    assertTrue(log().contains("Lost executor"), log());
    for (String file : List.of("result.json", "histograms.yoda", "events.lhe.gz")) {
      assertArrayEquals(
          Files.readAllBytes(single.resolve(file)),
          Files.readAllBytes(folder.resolve("spark").resolve(file)),
          file);
    }
  }

  /** OpenCL has no device of that number here, so the error shows which one the task asked for. */
  @Test
  void aTaskAsksForTheGpuThatSparkAssigns() throws Exception {
    Path discovery =
        Files.writeString(
            folder.resolve("gpus.sh"),
            "#!/bin/sh\necho '{\"name\": \"gpu\", \"addresses\": [\"57\"]}'\n");
    assertTrue(discovery.toFile().setExecutable(true));
    submit(
        1,
        List.of(
            "spark.worker.resource.gpu.amount=1",
            "spark.worker.resource.gpu.discoveryScript=" + discovery,
            "spark.executor.resource.gpu.amount=1",
            "spark.task.resource.gpu.amount=1",
            "spark.task.maxFailures=1"),
        "--order=born",
        "--backend",
        "opencl");
    assertTrue(driver.waitFor() != 0, log());
    assertTrue(Pattern.compile("ee4f: .*\\b57\\b").matcher(log()).find(), log());
    assertFalse(Files.exists(folder.resolve("spark")));
  }
}
