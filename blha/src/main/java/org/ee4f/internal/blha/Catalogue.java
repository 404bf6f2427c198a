package org.ee4f.internal.blha;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.io.slha.ParamCard;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;

/** The subprocesses that {@code OLP_Start} has made known, by their labels. */
final class Catalogue {
  private final Map<Integer, Subprocess> subprocesses = new LinkedHashMap<>();
  private final ParameterTable table;

  Catalogue(ParameterTable table) {
    this.table = table;
  }

  /**
   * A contract replaces all that is known. An order that names a file for its answer is answered
   * there and adds its subprocesses under new labels, since WHIZARD starts one for each component.
   *
   * @param folder the generator's working directory
   */
  void start(Lines text, String folder) {
    List<OrderLine> lines = OrderLine.readAll(text);
    boolean isOrder =
        lines.stream().allMatch(line -> line.answer().isEmpty())
            && lines.stream()
                .anyMatch(line -> Keyword.ANSWER_FILE.valueIn(line.request()).isPresent());
    Contract.Terms terms = isOrder ? answer(lines, folder) : Contract.read(lines);
    if (!isOrder) {
      clear();
    }
    terms.modelFile().ifPresent(name -> table.take(card(name, text.name(), folder)));
    subprocesses.putAll(terms.subprocesses());
  }

  private Contract.Terms answer(List<OrderLine> lines, String folder) {
    int lastLabel = subprocesses.isEmpty() ? 0 : Collections.max(subprocesses.keySet());
    Contract contract = Contract.answer(lines, lastLabel + 1);
    Contract.Terms terms = contract.terms();
    terms.answerFile().ifPresent(name -> write(Path.of(folder).resolve(name), contract.text()));
    if (!contract.refusals().isEmpty()) {
      throw new IllegalArgumentException(contract.refusals().get(0));
    }
    return terms;
  }

  private static void write(Path file, String text) {
    try {
      // Forked processes answer again, and must not empty the file under a reader.
      if (!Files.isRegularFile(file)
          || !Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8))) {
        Files.writeString(file, text);
      }
    } catch (IOException e) {
      throw new IllegalStateException("cannot write the AnswerFile " + file, e);
    }
  }

  private static ParamCard card(String name, String contract, String folder) {
    Path here = Path.of(folder);
    for (Path file : List.of(here.resolve(name), here.resolve(contract).resolveSibling(name))) {
      if (Files.exists(file)) {
        return ParamCard.read(file);
      }
    }
    throw new InputException(
        contract,
        "the ModelFile " + name + " is neither in the working directory nor beside the contract");
  }

  void clear() {
    subprocesses.clear();
    table.dropCard();
  }

  Map<Integer, Subprocess> byLabel() {
    return Collections.unmodifiableMap(subprocesses);
  }
}
