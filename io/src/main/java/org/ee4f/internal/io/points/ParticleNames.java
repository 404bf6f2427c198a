package org.ee4f.internal.io.points;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ee4f.internal.model.Species;

/** The usual names of particles, as keys of a {@link ColumnName}. */
final class ParticleNames {

  /** A spelling, with the PDG codes of the particles that it may mean. */
  private record Flavour(Pattern spelling, List<Integer> codes) {
    Flavour(String spelling, Species... fermions) {
      this(Pattern.compile(spelling), Stream.of(fermions).map(Species::code).toList());
    }
  }

  private static final List<Flavour> CHARGED_LEPTONS =
      List.of(
          new Flavour("e|el|ele|elec|electron", Species.ELECTRON),
          new Flavour("mu|muon", Species.MUON),
          new Flavour("ta|tau", Species.TAU),
          new Flavour("l|ell|lep|lept|lepton", Species.MUON, Species.TAU));

  private static final List<Flavour> OTHERS =
      List.of(
          new Flavour("(v|n|nu|neutrino)e", Species.ELECTRON_NEUTRINO),
          new Flavour("(v|n|nu|neutrino)(m|mu)|mu(on)?(nu|neutrino)", Species.MUON_NEUTRINO),
          new Flavour("(v|n|nu|neutrino)(t|ta|tau)|tau(nu|neutrino)", Species.TAU_NEUTRINO),
          new Flavour("(v|nu|neutrino)l?", Species.MUON_NEUTRINO, Species.TAU_NEUTRINO),
          new Flavour("(d|down)(quark)?", Species.DOWN),
          new Flavour("(u|up)(quark)?", Species.UP),
          new Flavour("(s|strange)(quark)?", Species.STRANGE),
          new Flavour("(c|charm)(quark)?", Species.CHARM),
          new Flavour("(b|bottom)(quark)?", Species.BOTTOM),
          new Flavour("q|quark|j|jet", Species.DOWN, Species.UP, Species.STRANGE, Species.CHARM));

  private static final Pattern ANTI = Pattern.compile("anti-?|bar|overline|~|(?<=.)[xb]$");
  private static final Pattern CHARGE = Pattern.compile("(.+?)(?:(\\+|plus|pos|p)|-|minus|neg|m)");

  /** What says where a particle comes from, or which it is in a list. */
  private static final Pattern DECORATION =
      Pattern.compile("^(mc|gen|truth|true|lhe|beam|in|out|mom|[pkf]?\\d|[pk])|(beam|in|out)$");

  private ParticleNames() {}

  /**
   * Returns the PDG codes that a name may stand for, or none if it is unknown. A name without a
   * charge or a bar stands for the antiparticle too, as in "u d mu nu".
   */
  static Set<Integer> codes(String name) {
    Set<Integer> codes = plainCodes(name);
    String bare = DECORATION.matcher(name).replaceFirst("");
    return codes.isEmpty() && !bare.equals(name) ? codes(bare) : codes;
  }

  private static Set<Integer> plainCodes(String name) {
    if (name.matches("a|g|gam|gamma|ph|pho|phot|photon")) {
      return Set.of(Species.PHOTON.code());
    } else if (name.matches("positron|posi?|p(\\+|plus)")) {
      return Set.of(-Species.ELECTRON.code());
    } else if (name.matches("electron|p(-|minus)")) {
      return Set.of(Species.ELECTRON.code());
    }
    List<Integer> either = fermions(name);
    if (!either.isEmpty()) {
      return either.stream().flatMap(code -> Stream.of(code, -code)).collect(Collectors.toSet());
    }
    List<Integer> barred = fermions(ANTI.matcher(name).replaceFirst(""));
    Matcher charged = CHARGE.matcher(name);
    if (barred.isEmpty() && charged.matches()) {
      return signed(lookUp(CHARGED_LEPTONS, charged.group(1)), charged.group(2) == null ? 1 : -1);
    }
    return signed(barred, -1);
  }

  private static List<Integer> fermions(String name) {
    List<Integer> leptons = lookUp(CHARGED_LEPTONS, name);
    return leptons.isEmpty() ? lookUp(OTHERS, name) : leptons;
  }

  private static List<Integer> lookUp(List<Flavour> flavours, String name) {
    return flavours.stream()
        .filter(flavour -> flavour.spelling().matcher(name).matches())
        .findFirst()
        .map(Flavour::codes)
        .orElse(List.of());
  }

  private static Set<Integer> signed(List<Integer> codes, int sign) {
    return codes.stream().map(code -> sign * code).collect(Collectors.toSet());
  }
}
