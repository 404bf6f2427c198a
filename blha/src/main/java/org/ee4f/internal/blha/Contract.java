package org.ee4f.internal.blha;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;

/**
 * An order file with an answer after each line.
 *
 * @param refusals a message for each line whose answer is an error
 * @param notices what the results will depend on besides the contract
 */
public record Contract(String text, List<String> refusals, List<String> notices, Terms terms) {
  private static final String HEADER = "# BLHA2 contract of ee4f, format ";

  /** In this format CHsummed keeps the ¼ for the beams. */
  private static final String FIRST_FORMAT = HEADER + 1;

  /** In this one it does not. Contracts without that flag stay in the first. */
  private static final String SECOND_FORMAT = HEADER + 2;

  /** What was agreed: the subprocesses by their labels, and the files that the order names. */
  record Terms(
      Map<Integer, Subprocess> subprocesses,
      Optional<String> modelFile,
      Optional<String> answerFile) {
    private static Terms of(Map<Integer, Subprocess> subprocesses, OrderFile order) {
      return new Terms(
          subprocesses, order.file(Keyword.MODEL_FILE), order.file(Keyword.ANSWER_FILE));
    }
  }

  /** Answers an order. Answers that it already has are replaced. */
  public static Contract answer(Lines lines) {
    return answer(OrderLine.readAll(lines), 1);
  }

  static Contract answer(List<OrderLine> lines, int firstLabel) {
    OrderFile order = new OrderFile();
    boolean summed = lines.stream().anyMatch(Contract::isSummed);
    StringBuilder text = new StringBuilder(summed ? SECOND_FORMAT : FIRST_FORMAT).append('\n');
    List<String> refusals = new ArrayList<>();
    Map<Integer, Subprocess> subprocesses = new LinkedHashMap<>();
    for (OrderLine line : lines) {
      // A generator takes all that follows the bar for the answer, so a comment goes above.
      if (!line.comment().isEmpty() && !line.comment().startsWith(HEADER)) {
        text.append(line.comment()).append('\n');
      }
      if (line.request().isEmpty()) {
        continue;
      }
      String answer;
      try {
        int label = firstLabel + subprocesses.size();
        Optional<Subprocess> subprocess = order.take(line.request());
        subprocess.ifPresent(agreed -> subprocesses.put(label, agreed));
        answer = subprocess.isPresent() ? "1 " + label : "OK";
      } catch (Refusal refusal) {
        answer = "Error: " + refusal.getMessage();
        refusals.add(line.refused(refusal).getMessage());
      }
      text.append(line.request()).append(" | ").append(answer).append('\n');
    }
    if (subprocesses.isEmpty() && refusals.isEmpty()) {
      throw withoutSubprocess(lines);
    }
    Terms terms = Terms.of(subprocesses, order);
    return new Contract(text.toString(), List.copyOf(refusals), noticesOn(terms), terms);
  }

  /** Returns the terms of a contract. Every line is checked again. */
  static Terms read(List<OrderLine> lines) {
    OrderFile order = new OrderFile();
    Map<Integer, Subprocess> subprocesses = new LinkedHashMap<>();
    boolean firstFormat = false;
    for (OrderLine line : lines) {
      if (line.comment().startsWith(HEADER)) {
        firstFormat = line.comment().equals(FIRST_FORMAT);
        if (!firstFormat && !line.comment().equals(SECOND_FORMAT)) {
          throw line.error("this contract's format is of a later release; run 'ee4f blha' on it");
        }
      }
      if (line.request().isEmpty() || (firstFormat && isSummed(line))) {
        continue;
      }
      Optional<Subprocess> subprocess;
      try {
        subprocess = order.take(line.request());
      } catch (Refusal refusal) {
        throw line.refused(refusal);
      }
      if (!line.answer().matches(subprocess.isPresent() ? "1 \\d{1,9}" : "OK")) {
        throw line.error("the line lacks ee4f's answer; 'ee4f blha' makes a contract of an order");
      }
      if (subprocess.isPresent()) {
        int label = Integer.parseInt(line.answer().substring(2));
        if (subprocesses.put(label, subprocess.get()) != null) {
          throw line.error("the label " + label + " is used twice");
        }
      }
    }
    if (subprocesses.isEmpty()) {
      throw withoutSubprocess(lines);
    }
    return Terms.of(subprocesses, order);
  }

  private static boolean isSummed(OrderLine line) {
    return Keyword.SQUARE_TYPE.valueIn(line.request()).orElse("").matches("(?i)CHsummed.*");
  }

  private static InputException withoutSubprocess(List<OrderLine> lines) {
    return new InputException(lines.get(0).file(), "there is no subprocess line");
  }

  private static List<String> noticesOn(Terms terms) {
    Set<String> notices = new LinkedHashSet<>();
    terms.modelFile().ifPresent(name -> notices.add("OLP_Start will read the inputs from " + name));
    for (Subprocess subprocess : terms.subprocesses().values()) {
      for (int code : subprocess.process().codes()) {
        if (subprocess.massive().contains(Math.abs(code))) {
          notices.add("mass(" + Math.abs(code) + ") is 0 until OLP_SetParameter sets it");
        }
      }
    }
    return List.copyOf(notices);
  }
}
