package org.ee4f.internal.blha;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ee4f.WidthScheme;
import org.ee4f.internal.io.text.Decimals;
import org.ee4f.internal.io.text.Spelling;
import org.ee4f.internal.model.Process;

/** Follows an order file line by line: a setting holds for the subprocesses below it. */
final class OrderFile {
  private final Map<Keyword, String> values = new EnumMap<>(Keyword.class);
  private final Map<Keyword, String> refusedLines = new EnumMap<>(Keyword.class);

  /** Takes a line of single-spaced words, and returns its subprocess unless it is a setting. */
  Optional<Subprocess> take(String line) throws Refusal {
    for (Keyword keyword : Keyword.values()) {
      Optional<String> value = keyword.valueIn(line);
      if (value.isPresent()) {
        refusedLines.put(keyword, line);
        set(keyword, value.get());
        refusedLines.remove(keyword);
        return Optional.empty();
      }
    }
    if (line.contains("->")) {
      return Optional.of(subprocess(ProcessLine.parse(line)));
    }
    String name = line.replaceFirst("(?i)^((Extra |CouplingPower )?\\S+).*", "$1");
    List<String> nearest = Spelling.nearest(name, Keyword.allSpellings());
    throw new Refusal(
        "unknown option"
            + (nearest.isEmpty() ? "" : "; did you mean " + String.join(" or ", nearest) + "?"));
  }

  /** Returns the name that a keyword for a file has given, without any quotes around it. */
  Optional<String> file(Keyword keyword) {
    return Optional.ofNullable(values.get(keyword))
        .map(name -> name.replaceFirst("^([\"'])(.+)\\1$", "$2"));
  }

  private void set(Keyword keyword, String value) throws Refusal {
    if (!keyword.accepts(value)) {
      throw new Refusal("unsupported flag; ee4f supports " + keyword.supported());
    }
    if (Keyword.FILES.contains(keyword) && !values.getOrDefault(keyword, value).equals(value)) {
      throw new Refusal("an order can name only one such file");
    }
    values.put(keyword, value);
  }

  private Subprocess subprocess(ProcessLine process) throws Refusal {
    if (!refusedLines.isEmpty()) {
      throw new Refusal("not available with " + String.join(", ", refusedLines.values()));
    }
    AmplitudeType type = type(process);
    if (type == AmplitudeType.LOOP) {
      checkLoop(process);
    }
    String power = Integer.toString(process.particles() - 2);
    if (!value(Keyword.QED_POWER, power).equals(power)) {
      throw new Refusal("the Born term of this process has CouplingPower QED " + power);
    }
    int unaveraged = averagesHelicities() ? 1 : 4;
    int orders = hasSymmetryFactor() ? 1 : Process.of(process.state().codes()).permutations();
    return new Subprocess(
        new Subprocess.Machine(
            process.state(),
            couplings(),
            widths(),
            value(Keyword.BACKEND, "auto"),
            value(Keyword.DEVICE, "all"),
            Integer.parseInt(value(Keyword.THREADS, "1"))),
        process,
        type,
        process.helicities().times(unaveraged * orders),
        massive(),
        is(Keyword.IR_REGULARISATION, "dred"),
        Decimals.parse(value(Keyword.ACCURACY_TARGET, "1e300")),
        is(Keyword.DEBUG_UNSTABLE, "yes|true"));
  }

  private AmplitudeType type(ProcessLine process) throws Refusal {
    String name = value(Keyword.AMPLITUDE_TYPE, "loop");
    if (name.startsWith("sc") && process.hasPhoton() && !is(Keyword.CORRECTION_TYPE, "qcd")) {
      throw new Refusal("ee4f has no spin correlations of the photon");
    }
    if (name.equals("cctree") && !values.containsKey(Keyword.CORRECTION_TYPE)) {
      throw new Refusal("ccTree needs CorrectionType above it: EW for charges, QCD for colours");
    }
    if (name.equals("cctree") && !isElectroweak() && process.colourFlows().size() > 1) {
      throw new Refusal("ee4f has no colour correlations for four quarks of one generation");
    }
    return switch (name) {
      case "tree" -> AmplitudeType.TREE;
      case "cctree" ->
          isElectroweak() ? AmplitudeType.CHARGE_CORRELATED : AmplitudeType.COLOUR_CORRELATED;
      case "sctree" -> AmplitudeType.SPIN_CORRELATED;
      case "sctree2" -> AmplitudeType.SPIN_TENSORS;
      case "sctree_polvect" -> AmplitudeType.SPIN_PROJECTED;
      default -> AmplitudeType.LOOP;
    };
  }

  private void checkLoop(ProcessLine process) throws Refusal {
    if (process.hasPhoton()) {
      throw new Refusal("with a photon there is AmplitudeType Tree only, or ccTree");
    }
    if (is(Keyword.CORRECTION_TYPE, "qcd")) {
      throw new Refusal("ee4f has no QCD loops; a loop needs CorrectionType EW");
    }
    if (!isElectroweak()) {
      throw new Refusal("a loop needs the line CorrectionType EW above it");
    }
    if (couplings() != CouplingScheme.GMU) {
      throw new Refusal("a loop needs EWScheme alphaGF; the other schemes are for trees");
    }
    if (widths() != WidthScheme.COMPLEX_MASS) {
      throw new Refusal("a loop needs the complex-mass scheme; fixed widths are for trees");
    }
  }

  /** MadGraph calls the whole electroweak correction QED. */
  private boolean isElectroweak() {
    return is(Keyword.CORRECTION_TYPE, "ew|qed");
  }

  private CouplingScheme couplings() {
    return switch (value(Keyword.EW_SCHEME, "userdefined")) {
      case "alpha0" -> CouplingScheme.ALPHA_0;
      case "alphamz" -> CouplingScheme.ALPHA_MZ;
      case "userdefined" -> isElectroweak() ? CouplingScheme.GMU : CouplingScheme.FREE;
      default -> CouplingScheme.GMU;
    };
  }

  private WidthScheme widths() {
    boolean fixed = is(Keyword.WIDTH_SCHEME, "fixed.*") || is(Keyword.COMPLEX_MASSES, "0");
    return fixed ? WidthScheme.FIXED_WIDTH : WidthScheme.COMPLEX_MASS;
  }

  private boolean averagesHelicities() {
    return values.containsKey(Keyword.HELICITY_AVERAGE)
        ? is(Keyword.HELICITY_AVERAGE, "yes|true")
        : !is(Keyword.SQUARE_TYPE, "chsummed.*");
  }

  private boolean hasSymmetryFactor() {
    return values.containsKey(Keyword.SYMMETRY_FACTOR)
        ? is(Keyword.SYMMETRY_FACTOR, "yes|true")
        : !is(Keyword.SQUARE_TYPE, "chsummed|chaveraged");
  }

  private Set<Integer> massive() {
    String lists =
        value(Keyword.MASSIVE_PARTICLES, "") + " " + value(Keyword.LIGHT_MASSIVE_PARTICLES, "");
    return Arrays.stream(lists.split("\\D+", -1))
        .filter(code -> !code.isEmpty())
        .map(Integer::valueOf)
        .collect(Collectors.toUnmodifiableSet());
  }

  private boolean is(Keyword keyword, String pattern) {
    return value(keyword, "").matches(pattern);
  }

  private String value(Keyword keyword, String otherwise) {
    return values.getOrDefault(keyword, otherwise).toLowerCase(Locale.ROOT);
  }
}
