package org.ee4f.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Makes one {@link Program} of several that run in turn, without tracing them again. They share
 * their settings and one stretch of the workspace, and a program that runs twice has one setup.
 */
public final class Linker {
  /** An input of the whole program, or an output of one of its parts. */
  public record Value(int number) {}

  private record Use(Schedule schedule, int firstShared, List<Value> inputs) {}

  private static final Kernel COPY =
      new Kernel(
          "copy",
          Kernel.Kind.PLAIN,
          1,
          List.of(DD.ONE),
          List.of(new Kernel.Step(Op.MULTIPLY, List.of(0, 1))),
          List.of(2));

  private final int inputs;
  private final List<Use> mains = new ArrayList<>();
  private final List<Program> setups = new ArrayList<>();

  private final Map<Program, Integer> firstShared = new HashMap<>();
  private int shared;
  private int values;

  /** Takes the number of a point's inputs. */
  public Linker(int inputs) {
    this.inputs = inputs;
    values = inputs;
  }

  public List<Value> inputs() {
    return values(0, inputs);
  }

  private static List<Value> values(int first, int count) {
    return IntStream.range(first, first + count).mapToObj(Value::new).toList();
  }

  /** Appends a program, and returns its outputs. */
  public List<Value> run(Program program, List<Value> arguments) {
    if (arguments.size() != program.main().inputs()) {
      throw new IllegalArgumentException(
          arguments.size() + " arguments for " + program.main().inputs() + " inputs");
    }
    mains.add(
        new Use(
            program.main(),
            firstShared.computeIfAbsent(program, this::addSetup),
            List.copyOf(arguments)));
    int count = program.main().outputs().length;
    values += count;
    return values(values - count, count);
  }

  private int addSetup(Program program) {
    setups.add(program);
    shared += program.main().shared();
    return shared - program.main().shared();
  }

  /** Returns the program that has some values as its outputs. */
  public Program build(List<Value> outputs) {
    List<String> settings =
        setups.stream().flatMap(x -> x.settings().stream()).distinct().sorted().toList();
    List<DD> constants = new ArrayList<>();
    List<Use> uses = new ArrayList<>();
    for (Program part : setups) {
      uses.add(
          new Use(
              part.setup(),
              constants.size(),
              part.settings().stream().map(x -> new Value(settings.indexOf(x))).toList()));
      constants.addAll(part.constants());
    }
    return new Program(
        settings,
        constants,
        link(uses, constants.size(), settings.size(), values(settings.size(), shared)),
        link(mains, shared, inputs, outputs));
  }

  /** The slots are the shared ones, the values, and then those that every part works in. */
  private static Schedule link(List<Use> uses, int shared, int inputs, List<Value> outputs) {
    Listing listing = new Listing(uses);
    int nextValue = shared + inputs;
    int work = nextValue + uses.stream().mapToInt(use -> use.schedule.outputs().length).sum();
    int slots = work;
    for (Use use : uses) {
      Schedule part = use.schedule;
      IntUnaryOperator moved =
          slot -> slot < part.shared() ? use.firstShared + slot : work + slot - part.shared();
      for (int i = 0; i < part.inputs(); i++) {
        listing.call(COPY, IntStream.of(shared + use.inputs.get(i).number, work + i));
      }
      int[] table = part.table();
      for (int at = 0; at < table.length; ) {
        Kernel kernel = part.kernels().get(table[at++]);
        listing.call(kernel, Arrays.stream(table, at, at + kernel.operands()).map(moved));
        at += kernel.operands();
      }
      for (int output : part.outputs()) {
        listing.call(COPY, IntStream.of(moved.applyAsInt(output), nextValue++));
      }
      slots = Math.max(slots, work + part.slots() - part.shared());
    }
    return new Schedule(
        listing.kernels,
        listing.table.build().toArray(),
        shared,
        inputs,
        slots,
        outputs.stream().mapToInt(value -> shared + value.number).toArray());
  }

  private static final class Listing {
    private final List<Kernel> kernels;
    private final Map<Fingerprint, Integer> numbers = new HashMap<>();
    private final IntStream.Builder table = IntStream.builder();

    /** The kernels are sorted, so programs that have the same ones are compiled once. */
    Listing(List<Use> uses) {
      Map<Fingerprint, Kernel> sorted = new TreeMap<>(Map.of(COPY.id(), COPY));
      uses.forEach(
          use -> use.schedule.kernels().forEach(kernel -> sorted.putIfAbsent(kernel.id(), kernel)));
      kernels = List.copyOf(sorted.values());
      sorted.keySet().forEach(id -> numbers.put(id, numbers.size()));
    }

    void call(Kernel kernel, IntStream slots) {
      table.add(Objects.requireNonNull(numbers.get(kernel.id())));
      slots.forEach(table::add);
    }
  }
}
