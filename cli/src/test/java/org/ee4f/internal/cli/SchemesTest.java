package org.ee4f.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.amplitudes.engine.WidthOfW;
import org.junit.jupiter.api.Test;

/**
 * The stored values are from RECOLA 1.5.1 with COLLIER, for the paper's inputs and μ = 0.125 GeV.
 */
class SchemesTest {
  private static final Path INPUTS =
      Path.of(System.getProperty("ee4f.root"), "cli/src/test/inputs/schemes");
  private static final double ALPHA0 = 1 / 137.03599911;

  private static Invocation eval(String options) {
    List<String> arguments =
        new ArrayList<>(List.of(("eval --process semileptonic --mu 0.125 " + options).split(" ")));
    arguments.add(INPUTS.resolve("semileptonic.points").toString());
    return Invocation.of(arguments.toArray(String[]::new));
  }

  private static void assertMeets(String scheme, Invocation own) throws IOException {
    Invocation stored = new Invocation(0, Files.readString(INPUTS.resolve(scheme + ".tsv")), "");
    double[] born = stored.column("born");
    assertEquals(born.length, own.column("born").length, own.err());
    for (int i = 0; i < born.length; i++) {
      assertEquals(born[i], own.column("born")[i], 1e-11 * born[i]);
      assertEquals(stored.column("virt")[i], own.column("virt")[i], 1e-9 * born[i]);
    }
  }

  private static Complex squaredMass(Input mass, Input width) {
    double value = Parameters.PAPER.get(mass);
    return new Complex(value, -Parameters.PAPER.get(width)).multiply(value);
  }

  @Test
  void theCouplingAtTheZMeetsRecola() throws IOException {
    assertMeets("alphamz", eval("--scheme alphamz"));
  }

  /** RECOLA takes no Δα. It has the one with which Δr fits α = √2 G_μ |μ_W² s²|/π. */
  @Test
  void theCouplingAtZeroMeetsRecola() throws IOException {
    Complex w = squaredMass(Input.MW, Input.GW);
    double modulus =
        w.multiply(Complex.ONE.subtract(w.divide(squaredMass(Input.MZ, Input.GZ)))).abs();
    double ratio = ALPHA0 * Math.PI / (Math.sqrt(2) * Parameters.PAPER.get(Input.GF) * modulus);
    double scaling = ALPHA0 / Parameters.PAPER.alpha();
    double deltaAlpha = 1 - ratio + scaling * WidthOfW.withWidths(Parameters.PAPER).toZ();
    assertMeets("alpha0", eval("--scheme alpha0 --set delta_alpha=" + deltaAlpha));
  }

  @Test
  void measuredInputsNameTheirEditionAndFitTheirWidth() {
    Invocation run = eval("--inputs pdg");
    assertTrue(
        run.err().contains("Review of Particle Physics 2024, with the pole masses mw = 80.3422"),
        run.err());
    assertFalse(run.err().contains("warning"), run.err());
    RunFolders.assertRefused(
        eval("--scheme alpha0 --set delta_alpha=5.9"), "delta_alpha = 5.9 is outside");
  }
}
