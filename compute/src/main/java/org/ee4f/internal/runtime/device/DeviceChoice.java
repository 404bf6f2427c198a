package org.ee4f.internal.runtime.device;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The value of {@code --device}: the numbers of some devices, or none for all. */
public record DeviceChoice(List<Integer> numbers) {
  /** A device as its driver lists it. */
  public interface Listed {
    /** Returns a text such as "CUDA device 0". */
    String label();

    String name();

    /** Returns whether it shares the host's memory. */
    boolean integrated();
  }

  /**
   * Reads {@code all}, or numbers separated by commas.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static DeviceChoice parse(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return new DeviceChoice(List.of());
    }
    List<String> words = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    if (!words.stream().allMatch(word -> word.matches("[0-9]{1,9}"))) {
      throw new IllegalArgumentException(
          "'" + text + "' names no devices: give 'all', or numbers such as 0 or 0,2");
    }
    return new DeviceChoice(words.stream().map(Integer::valueOf).distinct().toList());
  }

  public boolean isAll() {
    return numbers.isEmpty();
  }

  /**
   * Returns the chosen ones of the devices that there are.
   *
   * @throws IllegalArgumentException if there is no device of a number
   */
  public <T> List<T> among(List<T> present, String kind) {
    for (int number : numbers) {
      if (number >= present.size()) {
        String range = present.size() == 1 ? "0" : "0 to " + (present.size() - 1);
        throw new IllegalArgumentException(
            "there is no %s device %s: choose %s, which 'ee4f devices' lists"
                .formatted(kind, number, range));
      }
    }
    return isAll() ? present : numbers.stream().map(present::get).toList();
  }

  /**
   * Returns those of the chosen GPUs that {@code auto} takes. An integrated one is slower than the
   * CPU in double precision, so it has to be asked for by its number.
   */
  public <T extends Listed> List<T> worthUsing(
      List<T> chosen, String backend, Consumer<String> messages) {
    if (!isAll()) {
      return chosen;
    }
    for (Listed gpu : chosen) {
      if (gpu.integrated()) {
        messages.accept(
            "Passing over %s (%s), an integrated GPU; --backend %s would use it."
                .formatted(gpu.label(), gpu.name(), backend));
      }
    }
    return chosen.stream().filter(gpu -> !gpu.integrated()).toList();
  }
}
