package org.ee4f.internal.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.SetOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code ee4f run}. They stay text, and are checked as the card's keys are. */
final class RunOptions {
  @Option(
      names = "--sqrts",
      paramLabel = "GEV",
      description = "the energy (default 200); a list 161,200 or a range 157:165:0.5 makes a scan")
  private @Nullable String sqrts;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "born, isr, nlo, full (default), or matched for events that a shower can take")
  private @Nullable String order;

  @Option(
      names = "--isr-matching",
      paramLabel = "NAME",
      description =
          "how the order full adds radiation from the beams: additive (default with ll) or folded")
  private @Nullable String isrMatching;

  @Option(
      names = "--photon-cutoff",
      paramLabel = "GEV",
      description =
          "the transverse momentum below which matched photons are showered (default 0.01)")
  private @Nullable String photonCutoff;

  @Option(
      names = "--cuts",
      paramLabel = "NAME",
      description = "paper (default for CC11), cone (default for other states) or none")
  private @Nullable String cuts;

  @Option(
      names = "--width-scheme",
      paramLabel = "NAME",
      description = "cms (default), or fixed at tree level and with the DPA, whose default it is")
  private @Nullable String widthScheme;

  @Option(
      names = "--virtual",
      paramLabel = "NAME",
      description = "full (default); dpa, the double-pole approximation; or dpa-real")
  private @Nullable String virtual;

  @Option(
      names = "--dpa-choice",
      paramLabel = "NAME",
      description = "usual (default), antifermions, rest_frames, yfs or on_shell_coulomb")
  private @Nullable String dpaChoice;

  @Option(names = "--ir", paramLabel = "NAME", description = "dipole (default) or slicing")
  private @Nullable String ir;

  @Option(
      names = "--soft-cutoff",
      paramLabel = "SHARE",
      description = "slicing's least photon energy over the beam energy (default 1e-4)")
  private @Nullable String softCutoff;

  @Option(
      names = "--collinear-cutoff",
      paramLabel = "RAD",
      description = "slicing's least angle between photon and charge (default 0.01)")
  private @Nullable String collinearCutoff;

  @Option(
      names = "--compare-dpa",
      arity = "0",
      description = "add the double-pole approximation to all tables and plots")
  private @Nullable Boolean compareDpa;

  @Option(
      names = "--compare-points",
      paramLabel = "N",
      description = "the loop points of that comparison (default 200000)")
  private @Nullable String comparePoints;

  @Option(
      names = "--pol-electron",
      paramLabel = "P",
      description = "the electrons' polarisation, from -1 (left-handed) to 1")
  private @Nullable String polElectron;

  @Option(names = "--pol-positron", paramLabel = "P", description = "the same for the positrons")
  private @Nullable String polPositron;

  @Option(
      names = "--precision",
      paramLabel = "ERROR",
      description = "the relative error to stop at (default 1e-3)")
  private @Nullable String precision;

  @Option(names = "--points", paramLabel = "N", description = "a number of points instead")
  private @Nullable String points;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "also write N events to events.lhe.gz")
  private @Nullable String events;

  @Option(
      names = "--event-format",
      paramLabel = "NAME",
      description = "lhe (default), or hepmc3 for events.hepmc3.gz")
  private @Nullable String eventFormat;

  @Option(
      names = "--loop-weight",
      arity = "0",
      description = "give born and isr events a second weight with the finite one-loop part")
  private @Nullable Boolean loopWeight;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "do share I of N, counted from 0, for ee4f merge")
  private @Nullable String shard;

  @Option(
      names = "--resume",
      arity = "0",
      description = "go on from the checkpoint in the folder, if it has one")
  private @Nullable Boolean resume;

  @Option(names = "--seed", paramLabel = "N", description = "of the random numbers (default 1)")
  private @Nullable String seed;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "the folder for the results (default: a new ee4f-run-N)")
  private @Nullable String out;

  @Option(
      names = "--mu",
      paramLabel = "GEV",
      description = "the scale of the loop, on which the result does not depend (default 100)")
  private @Nullable String mu;

  @Option(
      names = "--technical-cut",
      paramLabel = "SHARE",
      description = "the least 2p.k/s of a real photon (default 1e-9)")
  private @Nullable String technicalCut;

  @Option(
      names = "--batch-size",
      paramLabel = "N",
      description =
          "about how many points go to a kernel at once (default: what suits the back end)")
  private @Nullable String batchSize;

  @Option(
      names = "--overwrite",
      arity = "0",
      description = "replace the results that the folder holds")
  private @Nullable Boolean overwrite;

  @Option(
      names = "--running-width-masses",
      arity = "0",
      description = "convert the given mw, gw, mz and gz from running-width to pole values")
  private @Nullable Boolean runningWidthMasses;

  @Mixin private ThresholdOptions threshold;

  /** Returns the card of any file, overridden by the options that were given. */
  RunCard applyTo(@Nullable Path file, CommonOptions common) {
    RunCard card = file == null ? RunCard.EMPTY : RunCard.read(file);
    if (precision != null && points != null) {
      throw new IllegalArgumentException("give --precision or --points, not both");
    }
    Map<String, @Nullable Object> given = new LinkedHashMap<>();
    given.put("sqrts", sqrts);
    given.put("order", order);
    given.put("isr-matching", isrMatching);
    given.put("photon-cutoff", photonCutoff);
    given.put("cuts", cuts);
    given.put("width-scheme", widthScheme);
    given.put("virtual", virtual);
    given.put("dpa-choice", dpaChoice);
    given.put("ir", ir);
    given.put("soft-cutoff", softCutoff);
    given.put("collinear-cutoff", collinearCutoff);
    given.put("compare-dpa", compareDpa);
    given.put("compare-points", comparePoints);
    given.put("pol-electron", polElectron);
    given.put("pol-positron", polPositron);
    given.put("precision", precision);
    given.put("points", points);
    given.put("events", events);
    given.put("event-format", eventFormat);
    given.put("loop-weight", loopWeight);
    given.put("shard", shard);
    given.put("resume", resume);
    given.put("seed", seed);
    given.put("out", out);
    given.put("mu", mu);
    given.put("technical-cut", technicalCut);
    given.put("batch-size", batchSize);
    given.put("overwrite", overwrite);
    given.put("running-width-masses", runningWidthMasses);
    given.put("process", common.processName().orElse(null));
    given.put("param-card", common.paramCard().orElse(null));
    given.put("backend", common.backend().orElse(null));
    given.put("device", common.devices().orElse(null));
    given.put("threads", common.threads().orElse(null));
    given.put("scheme", common.scheme().orElse(null));
    given.put("inputs", common.inputs().orElse(null));
    threshold.addTo(given);
    RunCard merged = override(card, given);
    for (Map.Entry<String, Double> input :
        SetOptions.parse(common.settings(), RunCard.INPUT_KEYS).entrySet()) {
      String key = input.getKey();
      merged = merged.with("set." + key, input.getValue().toString(), "--set " + key);
    }
    return merged;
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
