package org.ee4f.internal.blha;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ee4f.internal.io.text.Decimals;
import org.ee4f.internal.runtime.Backends;

/** A setting of an order file, with the values that ee4f can honour. Case does not matter. */
@SuppressWarnings("ImmutableEnumChecker")
enum Keyword {
  INTERFACE_VERSION("InterfaceVersion", "BLHA1|BLHA2"),
  MODEL("Model", "SM|SMdiag"),
  MODEL_FILE("ModelFile", "the name of an SLHA card", value -> !value.isEmpty()),
  ANSWER_FILE("Extra AnswerFile", "the name of a file", value -> !value.isEmpty()),
  PARAMETERS(
      "Parameters",
      "alpha_s; other inputs go through OLP_SetParameter",
      matching("(?i)(alpha_?s)?")),
  CORRECTION_TYPE("CorrectionType", "EW|QED|QCD"),
  AMPLITUDE_TYPE("AmplitudeType", "Loop|Tree|ccTree|scTree|scTree2|sctree_polvect"),
  IR_REGULARISATION("IRregularisation|IRregularization", "CDR|tHV|DRED"),
  IR_SUBTRACTION("IRsubtractionMethod", "None"),
  QCD_POWER("CouplingPower QCD|AlphasPower", "0"),
  QED_POWER("CouplingPower QED|AlphaPower", "4|5"),
  EW_SCHEME(
      "EWScheme|EWRenormalisationScheme", "alphaGF|Gmu|OLPDefined|UserDefined|alpha0|alphaMZ"),
  WIDTH_SCHEME(
      "WidthScheme|ResonanceTreatment",
      "ComplexMass|ComplexMassScheme|FixedWidth|FixedWidthScheme"),
  COMPLEX_MASSES("Extra use_cms", "1|0"),
  MASS_SCHEME("MassiveParticleScheme", "OnShell"),
  MASSIVE_PARTICLES("MassiveParticles", "1 to 6, 11, 13, 15 and 23 to 25", Keyword::canBeMassive),
  LIGHT_MASSIVE_PARTICLES("LightMassiveParticles", "1 to 6, 11, 13 and 15", Keyword::canBeMassive),
  EXCLUDED_PARTICLES("ExcludedParticles", "an empty list", String::isEmpty),
  OPERATION_MODE("OperationMode", "results with all their couplings", String::isEmpty),
  SQUARE_TYPE("MatrixElementSquareType", "CHsummed|CHaveraged|CHsummedSymm|CHaveragedSymm"),
  HELICITY_AVERAGE("Extra HelAvgInitial", "yes|true|no|false"),
  // The beams have no colour.
  COLOUR_AVERAGE("Extra ColAvgInitial", "yes|true|no|false"),
  SYMMETRY_FACTOR("Extra MCSymmetrizeFinal|NJetSymmetrizeFinal", "yes|true|no|false"),
  // These steer how OpenLoops works, not what it computes.
  TUNING(
      "Extra me_cache|Extra psp_tolerance|Extra preset|Extra stability_log|Extra stability_mode"
          + "|Extra redlib1|Extra IR_on",
      "a number",
      value -> !Double.isNaN(Decimals.parse(value))),
  SUBDIVIDE("SubdivideSubprocess", "yes|true|no|false"),
  DEBUG_UNSTABLE("DebugUnstable", "yes|true|no|false"),
  ACCURACY_TARGET("AccuracyTarget", "a positive number", value -> Decimals.parse(value) > 0),
  BACKEND("Extra Backend", String.join("|", Backends.NAMES)),
  DEVICE("Extra Device", "all or a list such as 0,2", matching("(?i)all|\\d{1,3}(,\\d{1,3})*")),
  THREADS("Extra Threads", "1 to 999", matching("[1-9]\\d{0,2}"));

  /** The keywords that name a file, which holds for the whole order. */
  static final Set<Keyword> FILES = Set.of(MODEL_FILE, ANSWER_FILE);

  private final List<String> spellings;
  private final String supported;
  private final Predicate<String> accepts;

  Keyword(String spellings, String choices) {
    this(spellings, choices.replace("|", " or "), matching("(?i)" + choices));
  }

  Keyword(String spellings, String supported, Predicate<String> accepts) {
    this.spellings = List.of(spellings.split("\\|", -1));
    this.supported = supported;
    this.accepts = accepts;
  }

  private static Predicate<String> matching(String pattern) {
    return value -> value.matches(pattern);
  }

  private static boolean canBeMassive(String codes) {
    return Arrays.stream(codes.split("[ ,]+", -1))
        .allMatch(matching("([-+]?([1-6]|1[135]|2[345]))?"));
  }

  static List<String> allSpellings() {
    return Arrays.stream(values()).flatMap(keyword -> keyword.spellings.stream()).toList();
  }

  /** Returns what follows this keyword, if a line of single-spaced words starts with it. */
  Optional<String> valueIn(String line) {
    return spellings.stream()
        .filter(name -> (line + " ").regionMatches(true, 0, name + " ", 0, name.length() + 1))
        .map(name -> line.substring(name.length()).strip())
        .findFirst();
  }

  boolean accepts(String value) {
    return accepts.test(value);
  }

  String supported() {
    return supported;
  }
}
