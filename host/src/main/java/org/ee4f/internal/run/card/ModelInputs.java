package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.internal.io.slha.ParamCard;
import org.ee4f.internal.physics.collision.Densities;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.ee4f.internal.physics.collision.ThresholdTerm;
import org.ee4f.internal.run.setup.InputSet;
import org.ee4f.internal.run.setup.PerturbativeOrder;

/**
 * Settles the input parameters: the defaults, changed by the card and then by what overrides it. On
 * each of these two levels a single value wins over an SLHA card.
 */
final class ModelInputs {
  /** The value of {@code gw} with which it follows from the other inputs, as if none were given. */
  static final String FOLLOWING = "auto";

  /** The inputs that the amplitudes in the scheme of G_μ do not have. */
  private static final List<String> COUPLINGS = List.of("alpha0", "alphas", "me", "delta_alpha");

  static final List<String> KEYS =
      Stream.of(
              Arrays.stream(Input.values()).map(Input::key).toList(),
              COUPLINGS,
              QuarkMixing.KEYS,
              ResummationKeys.MASSES)
          .flatMap(List::stream)
          .toList();

  private final Consumer<String> messages;
  private final InputSet defaults;
  private final Map<Input, Double> given = new EnumMap<>(Input.class);

  /** With the couplings of any SLHA card. */
  private RunCard card;

  /** Tells which inputs were taken or converted. */
  ModelInputs(RunCard card, Consumer<String> messages) {
    this.card = card;
    this.messages = messages;
    defaults = defaults(card);
    if (defaults != InputSet.PAPER) {
      messages.accept(SetOptions.notice(defaults));
    }
    for (Input input : Input.values()) {
      card.get("set." + input.key())
          .filter(value -> !(input == Input.GW && isFollowing(value)))
          .ifPresent(value -> given.put(input, value.number(-1e9, 1e9)));
    }
    card.get("param_card").ifPresent(this::takeParamCard);
    if (card.flag("running_width_masses")) {
      convertToPole(Input.MZ, Input.GZ);
      convertToPole(Input.MW, Input.GW);
    }
  }

  private static boolean isFollowing(Value width) {
    return width.text().strip().equalsIgnoreCase(FOLLOWING);
  }

  static InputSet defaults(RunCard card) {
    return InputSet.valueOf(card.oneOf("inputs", "paper", "pdg").toUpperCase(Locale.ROOT));
  }

  /** Returns the inputs, and tells of a width that was computed or does not fit. */
  PhysicalInputs announced(PerturbativeOrder order) {
    PhysicalInputs model = inputs(order);
    if (followsWidth() && !model.hasPaperValues()) {
      messages.accept(
          String.format(
              Locale.ROOT,
              "gw = %.8f GeV, computed from the inputs at O(alpha) with QCD; set gw to fix it",
              model.parameters().get(Input.GW)));
    } else {
      WidthCheck.forRun(model, order.key(), messages);
    }
    return model;
  }

  private void takeParamCard(Value file) {
    ParamCard slha = ParamCard.read(file.besideCard());
    Set<Input> overridden = EnumSet.noneOf(Input.class);
    for (Input input : Input.values()) {
      if (winsOver(card.get("set." + input.key()), file)) {
        overridden.add(input);
      }
    }
    given.putAll(slha.values(overridden, messages));
    for (String key : COUPLINGS) {
      Optional<Double> value =
          winsOver(card.get("set." + key), file) ? Optional.empty() : slha.value(key);
      if (value.isPresent()) {
        card = card.with("set." + key, value.get().toString(), file.text() + ": " + key);
        messages.accept(file.text() + ": took " + key + " = " + value.get());
      }
    }
    slha.warnOfScheme(scheme(), messages);
    ResummationKeys.warnOfOtherMasses(
        card, slha, text -> messages.accept(file.text() + ": " + text));
    if (!slha.quarkMixing().isEmpty() && QuarkMixing.read(card).givenValues().isEmpty()) {
      messages.accept(
          "%s: warning: the quarks do not mix in this run, though the file has %s; give --set ckm_s12=VALUE and so on"
              .formatted(file.text(), String.join(", ", slha.quarkMixing())));
    }
  }

  private static boolean winsOver(Optional<Value> single, Value file) {
    return single.filter(value -> value.card() == null || file.card() != null).isPresent();
  }

  /** Only what the user gave is converted. */
  private void convertToPole(Input mass, Input width) {
    Parameters running = withWidth(Densities.PAPER, Set.of()).parameters();
    double factor = InputSet.toPole(running.get(mass), running.get(width));
    for (Input input : List.of(mass, width)) {
      if (given.containsKey(input)) {
        given.put(input, factor * running.get(input));
        messages.accept(
            String.format(
                Locale.ROOT,
                "%s = %s with a running width is the pole value %.6f GeV",
                input.key(),
                running.get(input),
                given.get(input)));
      }
    }
  }

  /** Returns whether no Γ_W is given. */
  boolean followsWidth() {
    return !given.containsKey(Input.GW);
  }

  PhysicalInputs inputs(PerturbativeOrder order) {
    return withWidth(HigherOrderKeys.densities(card, order), HigherOrderKeys.terms(card, order));
  }

  private Scheme scheme() {
    return Scheme.valueOf(
        card.oneOf("scheme", "gmu", "alphamz", "alpha0").toUpperCase(Locale.ROOT));
  }

  private PhysicalInputs withWidth(Densities densities, Set<ThresholdTerm> terms) {
    PhysicalInputs usual = defaults.inputs();
    double alpha0 = card.number("set.alpha0", usual.alpha0(), 1e-4, 0.02);
    Parameters parameters = usual.parameters().with(given);
    Scheme scheme = scheme();
    double deltaAlpha = card.number("set.delta_alpha", defaults.deltaAlpha(), 0, 0.2);
    PhysicalInputs model =
        new PhysicalInputs(
            parameters.inScheme(scheme, alpha0, deltaAlpha),
            alpha0,
            card.number("set.alphas", usual.alphaS(), 0, 0.5),
            card.number("set.me", usual.electronMass(), 1e-6, 0.2),
            densities,
            terms,
            HigherOrderKeys.dpaChoice(card));
    return followsWidth() && !model.hasPaperValues()
        ? model.withWidth(model.computedWidth())
        : model;
  }

  /** Returns the table {@code set} without the keys of flavours. */
  static ObjectNode settled(PhysicalInputs model) {
    ObjectNode table = JsonNodeFactory.instance.objectNode();
    for (Input input : Input.values()) {
      table.put(input.key(), model.parameters().get(input));
    }
    table
        .put("alpha0", model.alpha0())
        .put("alphas", model.alphaS())
        .put("me", model.electronMass());
    return model.parameters().scheme() == Scheme.GMU
        ? table
        : table.put("delta_alpha", model.parameters().deltaAlpha());
  }
}
