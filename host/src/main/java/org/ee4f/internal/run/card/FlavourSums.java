package org.ee4f.internal.run.card;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.ee4f.FinalState;
import org.ee4f.FourFermions;
import org.ee4f.internal.physics.collision.Flavours;
import org.ee4f.internal.physics.collision.Flavours.Member;
import org.ee4f.internal.physics.collision.History;
import org.ee4f.internal.physics.collision.Polarisation;

/**
 * The sums over final states. The amplitudes have no masses, so flavours and mixing only rescale.
 */
final class FlavourSums {
  private static final List<WDecay> ELECTRON = List.of(WDecay.ofLepton(11));
  private static final List<WDecay> LEPTONS = List.of(WDecay.ofLepton(15), WDecay.ofLepton(13));

  private final List<WDecay> quarks;
  private final boolean isPolarised;
  private final boolean hasSpectrum;

  /** Takes whether the two beams may have different energies. */
  FlavourSums(QuarkMixing mixing, Polarisation beams, boolean hasSpectrum) {
    this.hasSpectrum = hasSpectrum;
    quarks = WDecay.ofQuarks(mixing);
    isPolarised = beams.electron() != 0 || beams.positron() != 0;
  }

  /** Returns the components of a sum, or none if the name is not that of one. */
  List<Flavours> named(String name) {
    return switch (name) {
      case "all-leptonic" ->
          cc11(FinalState.LEPTONIC, 2, pairs(LEPTONS, LEPTONS, (a, b) -> !a.equals(b)));
      // Two lepton and two quark doublets, and the CP image of each.
      case "all-semileptonic" ->
          withImages(
              History.of(FinalState.SEMILEPTONIC),
              4,
              pairs(quarks, LEPTONS, (a, b) -> true),
              hasSpectrum);
      // Σ |V|⁴ are the pairs that Z bosons can produce too, which are not CC11.
      case "all-hadronic" ->
          cc11(
              FinalState.HADRONIC,
              4 - quarks.stream().map(x -> StrictMath.pow(x.factor(), 2)).reduce(0.0, Double::sum),
              pairs(quarks, quarks, (a, b) -> !a.equals(b)));
      case "ww-leptonic" ->
          joined(
              named("all-leptonic"),
              withElectron(History.of(14, -13, 11, -12), LEPTONS),
              oneDoublet(14, 2, LEPTONS),
              oneDoublet(12, 1, ELECTRON));
      case "ww-semileptonic" ->
          joined(named("all-semileptonic"), withElectron(History.of(2, -1, 11, -12), quarks));
      case "ww-hadronic" ->
          joined(
              cc11(FinalState.HADRONIC, 2, pairs(quarks, quarks, (a, b) -> a.upper() != b.upper())),
              oneDoublet(2, 2, quarks));
      case "ww" -> joined(named("ww-semileptonic"), named("ww-hadronic"), named("ww-leptonic"));
      default -> List.of();
    };
  }

  private static List<Flavours> cc11(FinalState state, double factor, List<Member> members) {
    return List.of(new Flavours(History.of(state), factor, members));
  }

  /** CP exchanges the two ways to have equal helicities, so polarised beams part the charges. */
  private List<Flavours> withElectron(History history, List<WDecay> positives) {
    return withImages(
        history, 2, pairs(positives, ELECTRON, (a, b) -> true), isPolarised || hasSpectrum);
  }

  /** The quarks of the W bosons mix, and those of the Z bosons do not. */
  private static List<Flavours> oneDoublet(int upper, int generations, List<WDecay> decays) {
    List<Member> neutral =
        decays.stream()
            .map(WDecay::upper)
            .distinct()
            .map(own -> new Member(List.of(own, -own, own - 1, 1 - own), false, 1))
            .toList();
    History ofW = History.of(upper, 1 - upper, upper - 1, -upper);
    FourFermions ofZ = new FourFermions(List.of(upper, -upper, upper - 1, 1 - upper));
    return List.of(
        new Flavours(ofW, generations, pairs(decays, decays, (a, b) -> a.upper() == b.upper())),
        new Flavours(new History(ofZ, History.EXCHANGED), generations, neutral));
  }

  private static List<Member> pairs(
      List<WDecay> positives, List<WDecay> negatives, BiPredicate<WDecay, WDecay> belong) {
    return positives.stream()
        .flatMap(own -> negatives.stream().filter(other -> belong.test(own, other)).map(own::with))
        .toList();
  }

  /** Adds the CP images, with integrals of their own if the beams tell them apart. */
  private static List<Flavours> withImages(
      History history, double factor, List<Member> members, boolean areApart) {
    if (areApart) {
      List<Member> images = members.stream().map(Member::mirrored).toList();
      return List.of(new Flavours(history, factor, members), new Flavours(history, factor, images));
    }
    List<Member> both = members.stream().flatMap(x -> Stream.of(x, x.mirrored())).toList();
    return List.of(new Flavours(history, 2 * factor, both));
  }

  @SafeVarargs
  private static List<Flavours> joined(List<Flavours>... lists) {
    List<Flavours> all = new ArrayList<>();
    for (List<Flavours> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }
}
