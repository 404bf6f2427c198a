package org.ee4f.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.FourFermions;
import org.ee4f.Input;
import org.ee4f.Parameters;

/** All that an amplitude depends on beside the momenta. The scale μ is in GeV. */
public record Inputs(FourFermions state, Parameters parameters, double scale) {
  /** The scale that {@code ee4f eval} takes by default. */
  public static final double USUAL_SCALE = 100;

  /** The processes that have a name. */
  public static final List<String> PROCESSES = List.of("leptonic", "semileptonic", "hadronic");

  /** Returns the name of the process, or else its particles. */
  public String process() {
    return PROCESSES.stream()
        .filter(name -> FourFermions.parse(name).equals(state))
        .findFirst()
        .orElseGet(state::toString);
  }

  /** Returns the same as a part of a file's name, such as {@code u_dx_em_vex}. */
  String stem() {
    return process().replace(' ', '_').replace('~', 'x').replace('-', 'm').replace('+', 'p');
  }

  /** Returns the options that give {@code ee4f eval} these inputs, quoted for a shell. */
  public String options() {
    List<String> options = new ArrayList<>();
    options.add("--process " + (PROCESSES.contains(process()) ? process() : "'" + process() + "'"));
    for (Input input : Input.values()) {
      options.add("--set " + input.key() + "=" + parameters.get(input));
    }
    options.add("--mu " + scale);
    return String.join(" ", options);
  }
}
