package org.ee4f.internal.run.card;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.Scheme;
import org.ee4f.internal.io.slha.ParamCard;
import org.ee4f.internal.run.setup.InputSet;

/**
 * The inputs of a command that evaluates amplitudes. Its Γ_W stays at the default unless it is
 * given.
 *
 * @param settings each {@code KEY=VALUE}; they win over the card
 */
public record AmplitudeInputs(
    InputSet defaults, Scheme scheme, List<String> settings, Optional<Path> paramCard) {
  private static final List<String> KEYS =
      Stream.concat(
              Arrays.stream(Input.values()).map(Input::key), Stream.of("alpha0", "delta_alpha"))
          .toList();

  /** Returns the parameters, and tells where they come from. */
  public Parameters parameters(Consumer<String> notices) {
    Map<String, Double> given = SetOptions.parse(settings, KEYS);
    Map<Input, Double> values = SetOptions.inputsAmong(given);
    Optional<ParamCard> card = paramCard.map(ParamCard::read);
    card.ifPresent(x -> values.putAll(x.values(values.keySet(), notices)));
    BiFunction<String, Double, Double> coupling =
        (key, usual) ->
            Optional.ofNullable(given.get(key))
                .or(() -> card.flatMap(x -> x.value(key)))
                .orElse(usual);
    if (scheme == Scheme.GMU && (given.containsKey("alpha0") || given.containsKey("delta_alpha"))) {
      notices.accept(
          "warning: amplitudes in the scheme gmu use neither alpha0 nor delta_alpha; see --scheme");
    }
    Parameters usual = usual(notices);
    Parameters parameters =
        usual
            .with(values)
            .inScheme(
                scheme,
                coupling.apply("alpha0", defaults.inputs().alpha0()),
                coupling.apply("delta_alpha", defaults.deltaAlpha()));
    if (!values.containsKey(Input.GW) && !parameters.equals(usual)) {
      notices.accept(
          "gw stays at "
              + (defaults == InputSet.PAPER ? "the paper's " : "")
              + parameters.get(Input.GW)
              + " GeV although other inputs changed; give --set gw=VALUE for another width");
    }
    return parameters;
  }

  /** The measured Γ_W is far less precise than the computed one. */
  private Parameters usual(Consumer<String> notices) {
    if (defaults == InputSet.PAPER) {
      return Parameters.PAPER;
    }
    notices.accept(SetOptions.notice(defaults));
    return defaults.inputs().withWidth(defaults.inputs().computedWidth()).parameters();
  }
}
