package org.ee4f.internal.runtime.jvm;

import java.util.Arrays;
import java.util.List;
import org.ee4f.internal.runtime.Chores;
import org.ee4f.internal.runtime.Executable;
import org.ee4f.internal.runtime.KernelClock;
import org.ee4f.internal.runtime.Sheet;

/** A sheet in a Java array. Its chores are those of chores.h, where their words are described. */
final class JvmSheet implements Sheet {
  private interface ChoreThread {
    void run(int[] words, int thread, int rows, int value);
  }

  private final double[] numbers;

  JvmSheet(int size) {
    numbers = new double[size];
  }

  @Override
  public Launch bind(Executable executable, int[] inputs, int[] outputs, int mostRows) {
    List<JvmExecutable.Stretch> from = columns(inputs);
    List<JvmExecutable.Stretch> to = columns(outputs);
    return rows ->
        KernelClock.time(
            () -> ((JvmExecutable) executable.onOneThread()).run(from, to, numbers, rows));
  }

  private List<JvmExecutable.Stretch> columns(int[] starts) {
    return Arrays.stream(starts)
        .mapToObj(start -> new JvmExecutable.Stretch(numbers, start))
        .toList();
  }

  @Override
  public Chore bind(int[] words) {
    ChoreThread chore = chore(Chores.Kind.values()[words[0]]);
    int[] operands = Arrays.copyOfRange(words, 1, words.length);
    return (threads, rows, value) ->
        KernelClock.time(
            () -> {
              for (int thread = 0; thread < threads; thread++) {
                chore.run(operands, thread, rows, value);
              }
            });
  }

  private ChoreThread chore(Chores.Kind kind) {
    return switch (kind) {
      case NUMBER -> (words, row, rows, first) -> numbers[words[0] + row] = (double) first + row;
      case COUNT -> (words, tile, rows, unused) -> count(words, tile, rows);
      case LIST -> (words, tile, rows, unused) -> list(words, tile, rows);
      case GATHER -> (words, entry, rows, distance) -> gather(words, entry, distance);
      case SCATTER -> (words, entry, rows, distance) -> scatter(words, entry, distance);
      case ADD -> (words, thread, rows, tiles) -> add(words, thread / tiles, thread % tiles, rows);
      case TOTAL -> (words, slot, rows, goesOn) -> total(words, slot, rows, goesOn != 0);
    };
  }

  private static int end(int tile, int rows) {
    return Math.min((tile + 1) * Chores.TILE, rows);
  }

  private void count(int[] words, int tile, int rows) {
    int found = 0;
    for (int row = tile * Chores.TILE; row < end(tile, rows); row++) {
      found += numbers[words[0] + row] > 0 ? 1 : 0;
    }
    numbers[words[1] + tile] = found;
  }

  private void list(int[] words, int tile, int rows) {
    int at = 0;
    for (int earlier = 0; earlier < tile; earlier++) {
      at += (int) numbers[words[1] + earlier];
    }
    for (int row = tile * Chores.TILE; row < end(tile, rows); row++) {
      if (numbers[words[0] + row] > 0) {
        numbers[words[2] + at++] = row;
      }
    }
    numbers[words[3]] = at;
  }

  private void gather(int[] words, int entry, int distance) {
    int row = (int) numbers[words[0] + entry];
    for (int i = 0; i < words[2]; i++) {
      numbers[words[1] + i * distance + entry] = numbers[words[3 + i] + row];
    }
  }

  private void scatter(int[] words, int entry, int distance) {
    int row = (int) numbers[words[0] + entry];
    for (int i = 0; i < words[2]; i++) {
      numbers[words[3 + i] + row] = numbers[words[1] + i * distance + entry];
    }
  }

  private void add(int[] words, int tally, int tile, int rows) {
    int head = 2 + 4 * tally;
    int sums = words[0] + tile * words[1] + words[head];
    int size = words[head + 1];
    int end = end(tile, rows);
    Arrays.fill(numbers, sums, sums + size, 0);
    for (int addend = words[head + 2]; addend < words[head + 3]; addend += 3) {
      int index = words[addend];
      int value = words[addend + 1];
      int factor = words[addend + 2];
      for (int row = tile * Chores.TILE; row < end; row++) {
        double slot = index < 0 ? 0 : numbers[index + row];
        if (slot >= 0 && slot < size) {
          numbers[sums + (int) slot] +=
              numbers[value + row] * (factor < 0 ? 1 : numbers[factor + row]);
        }
      }
    }
  }

  private void total(int[] words, int slot, int rows, boolean goesOn) {
    double sum = goesOn ? numbers[words[2] + slot] : 0;
    for (int tile = 0; tile < Chores.tiles(rows); tile++) {
      sum += numbers[words[0] + tile * words[1] + slot];
    }
    numbers[words[2] + slot] = sum;
  }

  @Override
  public void write(int position, double[] values) {
    System.arraycopy(values, 0, numbers, position, values.length);
  }

  @Override
  public double[] read(int position, int count) {
    return Arrays.copyOfRange(numbers, position, position + count);
  }

  @Override
  public void close() {}
}
