package org.ee4f.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code ee4f run} for variations, real beams and terms beyond O(α). */
final class ThresholdOptions {
  @Option(
      names = "--vary",
      paramLabel = "KEY=VALUE,...",
      description =
          "one more set of inputs for the same points, such as mw=80.435,gw=2.1; repeatable")
  private List<String> variations = new ArrayList<>();

  @Option(
      names = "--ratio-precision",
      paramLabel = "ERROR",
      description = "the error of a variation's ratio over its distance from 1 (default 0.005)")
  private @Nullable String ratioPrecision;

  @Option(
      names = "--beam-spread",
      paramLabel = "SHARE",
      description = "the relative Gaussian spread of each beam's energy")
  private @Nullable String beamSpread;

  @Option(
      names = "--beam-spectrum",
      paramLabel = "FILE",
      description = "a CIRCE2 file, or rows of the energies of e+ and e- and perhaps a weight")
  private @Nullable String beamSpectrum;

  @Option(
      names = "--structure-functions",
      paramLabel = "NAME",
      description = "ll (default), or nll in the Delta scheme")
  private @Nullable String structureFunctions;

  @Option(
      names = "--beam-pairs",
      paramLabel = "true|false",
      arity = "1",
      description = "whether alpha runs in the nll densities (default true)")
  private @Nullable String beamPairs;

  @Option(
      names = "--factorisation-scale",
      paramLabel = "FACTOR",
      description = "the scale of the structure functions over sqrts (default 1)")
  private @Nullable String factorisationScale;

  @Option(
      names = "--threshold-terms",
      paramLabel = "LIST",
      description =
          "terms beyond O(alpha): none (default), all, or some of coulomb,interference,qcd")
  private @Nullable String thresholdTerms;

  @Option(
      names = "--sigma-hat",
      paramLabel = "true|false",
      arity = "0..1",
      fallbackValue = "true",
      description =
          "also compute the cross section without ln(s/me^2) (default: where it is cheap, and for nll)")
  private @Nullable String sigmaHat;

  /** Adds them by the names of their keys. */
  void addTo(Map<String, @Nullable Object> given) {
    given.put("vary", variations.isEmpty() ? null : String.join(";", variations));
    given.put("ratio-precision", ratioPrecision);
    given.put("beam-spread", beamSpread);
    given.put("beam-spectrum", beamSpectrum);
    given.put("structure-functions", structureFunctions);
    given.put("beam-pairs", beamPairs);
    given.put("factorisation-scale", factorisationScale);
    given.put("threshold-terms", thresholdTerms);
    given.put("sigma-hat", sigmaHat);
  }
}
