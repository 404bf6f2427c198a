package org.ee4f.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir private Path folder;
  private Invocation last;

  private int run(String name, String... options) {
    List<String> args = new ArrayList<>(List.of("run", "--out", folder.resolve(name).toString()));
    args.addAll(List.of(options));
    last = Invocation.of(args.toArray(String[]::new));
    return last.status();
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void theFilesAgreeAndTheStoredSettingsRepeatTheRun() throws IOException {
    Path card = Files.writeString(folder.resolve("card.toml"), "sqrts = 500\norder = 'isr'");
    assertEquals(
        0, run("a", card.toString(), "--sqrts", "240", "--points", "5000", "--set", "gw=2"));
    JsonNode result = new ObjectMapper().readTree(read("a/result.json"));
    double total = result.at("/cross_section_fb/value").asDouble();
    assertEquals(1, result.get("format").asInt());
    assertEquals(240, result.at("/settings/sqrts").asDouble());
    assertEquals(5000, result.get("points").asInt());
    assertEquals(
        total / result.at("/born_fb/value").asDouble() - 1,
        result.at("/correction/value").asDouble(),
        1e-12);
    assertTrue(result.get("version").asText().matches("\\d+\\.\\d+.*"));
    assertTrue(last.out().contains("cross section"));

    double csvSum = 0;
    for (String line : read("a/histogram-phi_wplus.csv").lines().skip(1).toList()) {
      csvSum += 15 * Double.parseDouble(line.split(",")[4]);
    }
    assertEquals(total, csvSum, 1e-9 * total);
    String yoda = read("a/histograms.yoda").split("Path: /ee4f/isr/mass_wplus")[1].split("END")[0];
    double yodaSum = 0;
    for (String line : yoda.split("numEntries\n")[1].lines().toList()) {
      yodaSum += Double.parseDouble(line.split("\t")[0]);
    }
    assertEquals(total, yodaSum, 1e-9 * total);
    assertEquals(7, read("a/report.html").split("data:image/svg\\+xml;base64,").length - 1);

    Path again = folder.resolve("again.toml");
    new TomlMapper().writeValue(again.toFile(), result.get("settings"));
    assertEquals(0, run("b", again.toString(), "--threads", "3", "--batch-size", "100"));
    assertEquals(read("a/result.json"), read("b/result.json"));
  }

  @Test
  void resultsAreReplacedOnlyOnRequestAndOtherFilesNever() throws IOException {
    assertEquals(0, run("scan", "--order", "born", "--sqrts", "160:161:1", "--points", "1000"));
    String table = read("scan/scan.csv");
    assertEquals(3, table.lines().count());
    assertTrue(Files.exists(folder.resolve("scan/sqrts-161/result.json")));
    Files.writeString(folder.resolve("scan/sqrts-160/notes.txt"), "mine");

    assertEquals(2, run("scan", "--order", "born"));
    assertTrue(last.err().contains("--overwrite"));
    assertEquals(2, run("scan", "--overwrite", "--backend", "none"));
    assertEquals(table, read("scan/scan.csv"));

    assertEquals(0, run("scan", "--order", "born", "--points", "1000", "--overwrite"));
    assertFalse(Files.exists(folder.resolve("scan/sqrts-161")));
    assertFalse(Files.exists(folder.resolve("scan/scan.csv")));
    assertEquals("mine", read("scan/sqrts-160/notes.txt"));
  }

  @Test
  void badUsageLeavesNothingBehind() {
    assertEquals(2, run("bad", "--precision", "0.01", "--points", "1000"));
    assertEquals(2, run("bad", "--sqrts", "-200"));
    assertEquals(2, run("bad", "--set", "alphas=3"));
    assertEquals(2, run("bad", "--backend", "none"));
    assertEquals(2, run("bad", folder.resolve("missing.toml").toString()));
    assertFalse(Files.exists(folder.resolve("bad")));
    assertEquals("", last.out());
  }
}
