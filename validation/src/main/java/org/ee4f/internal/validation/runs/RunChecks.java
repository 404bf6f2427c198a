package org.ee4f.internal.validation.runs;

import java.util.List;
import org.ee4f.internal.run.card.RunCard;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.ee4f.run.Run;

/** What {@code ci/validate-run.sh} starts. */
public final class RunChecks {
  private static final long FLAT_POINTS = 1 << 24;

  private RunChecks() {}

  /** Takes the name of a check, and then keys of a card as key=value. Ends with 1 if it fails. */
  public static void main(String[] arguments) {
    List<Agreement> rows =
        check(arguments[0], List.of(arguments).subList(1, arguments.length), FLAT_POINTS);
    rows.forEach(row -> System.out.println(row.line()));
    System.exit(rows.stream().allMatch(Agreement::holds) ? 0 : 1);
  }

  static List<Agreement> check(String name, List<String> settings, long flatPoints) {
    Run run = Run.defaults();
    RunCard card = RunCard.EMPTY.with("order", "born", "order");
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      run = run.set(parts[0], parts[parts.length - 1]);
      card = card.with(parts[0], parts[parts.length - 1], parts[0]);
    }
    return switch (name) {
      case "first-order" -> FirstOrder.check(run);
      case "cutoffs" -> Cutoffs.check(run);
      case "muon-mass" -> MuonMass.check(run.set("cuts.preset", "none"));
      case "flat-born" ->
          FlatBorn.check(
              run,
              RunSettings.of(card, UserAnalysis.NONE, message -> {}).setups().get(0),
              flatPoints);
      default -> throw new IllegalArgumentException("there is no check " + name);
    };
  }
}
