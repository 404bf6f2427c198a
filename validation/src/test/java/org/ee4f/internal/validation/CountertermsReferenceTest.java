package org.ee4f.internal.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.ee4f.internal.amplitudes.Counterterms;
import org.ee4f.internal.model.Chirality;
import org.ee4f.internal.model.Coupling.Symbol;
import org.ee4f.internal.model.Mass;
import org.ee4f.internal.model.Species;
import org.ee4f.internal.trace.Complex;
import org.ee4f.internal.trace.source.Resources;
import org.ee4f.internal.validation.methods.Constants;
import org.junit.jupiter.api.Test;

/** Holds the renormalisation constants against RECOLA's. */
class CountertermsReferenceTest {
  private final Constants constants = new Constants();
  private final Counterterms counterterms = new Counterterms(constants.model());

  @Test
  void matchRecola() {
    List<String[]> rows =
        Resources.text(getClass(), "/reference/counterterms.tsv")
            .lines()
            .filter(line -> line.startsWith("delta"))
            .map(line -> line.split("\t"))
            .toList();
    assertEquals(14, rows.size());
    double[] ours = constants.parts(rows.stream().map(row -> named(row[0])).toList());
    for (int i = 0; i < rows.size(); i++) {
      double re = Double.parseDouble(rows.get(i)[1]);
      double im = Double.parseDouble(rows.get(i)[2]);
      double error = Math.hypot(ours[2 * i] - re, ours[2 * i + 1] - im);
      assertEquals(0, error / Math.hypot(re, im), 1e-13, rows.get(i)[0]);
    }
  }

  private Complex named(String name) {
    return switch (name) {
      case "delta_muW2" -> counterterms.mass2(Mass.W);
      case "delta_muZ2" -> counterterms.mass2(Mass.Z);
      case "delta_Z_W" -> counterterms.fieldW();
      case "delta_Z_ZZ" -> counterterms.fieldZ();
      case "delta_Z_AZ" -> counterterms.mixingAz();
      case "delta_Z_ZA" -> counterterms.mixingZa();
      case "delta_Z_e" -> counterterms.charge();
      case "delta_sw" -> counterterms.relativeSine().times(constants.model().value(Symbol.SINE));
      case "delta_cw" ->
          counterterms.relativeCosine().times(constants.model().value(Symbol.COSINE));
      case "delta_Z_nuL" -> left(Species.MUON_NEUTRINO);
      case "delta_Z_eL" -> left(Species.ELECTRON);
      case "delta_Z_uL" -> left(Species.UP);
      case "delta_Z_dL" -> left(Species.DOWN);
      case "delta_Z_eR" -> counterterms.fermion(Species.ELECTRON, Chirality.RIGHT).finite();
      default -> throw new AssertionError(name);
    };
  }

  private Complex left(Species fermion) {
    return counterterms.fermion(fermion, Chirality.LEFT).finite();
  }
}
