package org.ee4f.internal.run.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.io.points.EventProcess;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.run.setup.RunProcess;
import org.ee4f.run.Estimate;

/** One final state of a sum, in fb. States that share their integrals share their errors too. */
public record FinalStateRow(String name, Estimate born, Estimate crossSection) {
  /** Returns the rows of a result, or none if its process has no table. */
  public static List<FinalStateRow> of(CrossSection result) {
    RunProcess process = result.setup().process();
    Map<String, FinalStateRow> rows = new LinkedHashMap<>();
    for (int i = 0; process.hasTable() && i < process.components().size(); i++) {
      Flavours flavours = process.components().get(i);
      CrossSection own = result.ofComponent(i);
      for (Flavours.Member member : flavours.members()) {
        String name =
            EventProcess.describe(
                flavours.history().order().stream().map(member.codes()::get).toList());
        double share = member.factor() / flavours.factor();
        Estimate born = CrossSection.scaled(own.born(), share);
        Estimate total = CrossSection.scaled(own.total(), share);
        rows.merge(name, new FinalStateRow(name, born, total), FinalStateRow::plus);
      }
    }
    return List.copyOf(rows.values());
  }

  private FinalStateRow plus(FinalStateRow other) {
    return new FinalStateRow(
        name,
        CrossSection.sumOf(born, other.born),
        CrossSection.sumOf(crossSection, other.crossSection));
  }
}
