package org.ee4f.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.SetOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * The options of {@code ee4f run}. Each is a key of the card: it stays text, and is checked as that
 * key is.
 */
final class RunOptions {
  private final List<OptionSpec> options =
      Stream.concat(usual(), ofThreshold()).map(OptionSpec.Builder::build).toList();

  private static Stream<OptionSpec.Builder> usual() {
    return Stream.of(
        option(
            "--sqrts",
            "GEV",
            "the energy (default 200); a list 161,200 or a range 157:165:0.5 makes a scan"),
        option(
            "--order",
            "ORDER",
            "born, isr, nlo, full (default), or matched for events that a shower can take"),
        option(
            "--isr-matching",
            "NAME",
            "how the order full adds radiation from the beams: additive (default with ll) or folded"),
        option(
            "--photon-cutoff",
            "GEV",
            "the transverse momentum below which matched photons are showered (default 0.01)"),
        option(
            "--cuts", "NAME", "paper (default for CC11), cone (default for other states) or none"),
        option(
            "--width-scheme",
            "NAME",
            "cms (default), or fixed at tree level and with the DPA, whose default it is"),
        option(
            "--virtual", "NAME", "full (default); dpa, the double-pole approximation; or dpa-real"),
        option(
            "--dpa-choice",
            "NAME",
            "usual (default), antifermions, rest_frames, yfs or on_shell_coulomb"),
        option("--ir", "NAME", "dipole (default) or slicing"),
        option(
            "--soft-cutoff",
            "SHARE",
            "slicing's least photon energy over the beam energy (default 1e-4)"),
        option(
            "--collinear-cutoff",
            "RAD",
            "slicing's least angle between photon and charge (default 0.01)"),
        flag("--compare-dpa", "add the double-pole approximation to all tables and plots"),
        option("--compare-points", "N", "the loop points of that comparison (default 200000)"),
        option("--pol-electron", "P", "the electrons' polarisation, from -1 (left-handed) to 1"),
        option("--pol-positron", "P", "the same for the positrons"),
        option("--precision", "ERROR", "the relative error to stop at (default 1e-3)"),
        option("--points", "N", "a number of points instead"),
        option("--events", "N", "also write N events to events.lhe.gz"),
        option("--event-format", "NAME", "lhe (default), or hepmc3 for events.hepmc3.gz"),
        flag(
            "--loop-weight",
            "give born and isr events a second weight with the finite one-loop part"),
        option("--shard", "I/N", "do share I of N, counted from 0, for ee4f merge"),
        flag("--resume", "go on from the checkpoint in the folder, if it has one"),
        option("--seed", "N", "of the random numbers (default 1)"),
        option("--out", "DIR", "the folder for the results (default: a new ee4f-run-N)"),
        option(
            "--mu",
            "GEV",
            "the scale of the loop, on which the result does not depend (default 100)"),
        option("--technical-cut", "SHARE", "the least 2p.k/s of a real photon (default 1e-9)"),
        option(
            "--batch-size",
            "N",
            "about how many points go to a kernel at once (default: what suits the back end)"),
        flag("--overwrite", "replace the results that the folder holds"),
        flag(
            "--running-width-masses",
            "convert the given mw, gw, mz and gz from running-width to pole values"));
  }

  /** Those for variations, real beams and terms beyond O(α). */
  private static Stream<OptionSpec.Builder> ofThreshold() {
    return Stream.of(
        option(
                "--vary",
                "KEY=VALUE,...",
                "one more set of inputs for the same points, such as mw=80.435,gw=2.1; repeatable")
            .type(List.class)
            .auxiliaryTypes(String.class),
        option(
            "--ratio-precision",
            "ERROR",
            "the error of a variation's ratio over its distance from 1 (default 0.005)"),
        option("--beam-spread", "SHARE", "the relative Gaussian spread of each beam's energy"),
        option(
            "--beam-spectrum",
            "FILE",
            "a CIRCE2 file, or rows of the energies of e+ and e- and perhaps a weight"),
        option("--structure-functions", "NAME", "ll (default), or nll in the Delta scheme"),
        option(
            "--beam-pairs", "true|false", "whether alpha runs in the nll densities (default true)"),
        option(
            "--factorisation-scale",
            "FACTOR",
            "the scale of the structure functions over sqrts (default 1)"),
        option(
            "--threshold-terms",
            "LIST",
            "terms beyond O(alpha): none (default), all, or some of coulomb,interference,qcd"),
        option(
                "--sigma-hat",
                "true|false",
                "also compute the cross section without ln(s/me^2) (default: where it is cheap, and for nll)")
            .arity("0..1")
            .fallbackValue("true"));
  }

  private static OptionSpec.Builder option(String name, String label, String description) {
    return OptionSpec.builder(name).type(String.class).paramLabel(label).description(description);
  }

  private static OptionSpec.Builder flag(String name, String description) {
    return OptionSpec.builder(name).type(Boolean.class).arity("0").description(description);
  }

  /** Picocli calls this when a command takes these options in. */
  @Spec
  void addTo(CommandSpec command) {
    options.forEach(command::addOption);
  }

  /** Returns the card of any file, overridden by the options that were given. */
  RunCard applyTo(@Nullable Path file, CommonOptions common) {
    RunCard card = file == null ? RunCard.EMPTY : RunCard.read(file);
    Map<String, @Nullable Object> given = new LinkedHashMap<>();
    for (OptionSpec option : options) {
      Object value = option.getValue();
      given.put(
          option.longestName().substring("--".length()),
          value instanceof List<?> repeated ? joined(repeated) : value);
    }
    if (given.get("precision") != null && given.get("points") != null) {
      throw new IllegalArgumentException("give --precision or --points, not both");
    }
    given.put("process", common.processName().orElse(null));
    given.put("param-card", common.paramCard().orElse(null));
    given.put("backend", common.backend().orElse(null));
    given.put("device", common.devices().orElse(null));
    given.put("threads", common.threads().orElse(null));
    given.put("scheme", common.scheme().orElse(null));
    given.put("inputs", common.inputs().orElse(null));
    RunCard merged = override(card, given);
    for (Map.Entry<String, Double> input :
        SetOptions.parse(common.settings(), RunCard.INPUT_KEYS).entrySet()) {
      String key = input.getKey();
      merged = merged.with("set." + key, input.getValue().toString(), "--set " + key);
    }
    return merged;
  }

  private static String joined(List<?> values) {
    return values.stream().map(String::valueOf).collect(Collectors.joining(";"));
  }

  /** Sets those options that are not null as keys of a card. */
  static RunCard override(RunCard card, Map<String, @Nullable Object> options) {
    RunCard merged = card;
    for (Map.Entry<String, @Nullable Object> option : options.entrySet()) {
      Object value = option.getValue();
      if (value != null) {
        merged = merged.with(option.getKey(), value.toString(), "--" + option.getKey());
      }
    }
    return merged;
  }
}
