package org.ee4f.internal.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** Packs as bytes. Only the build that wrote them reads them. */
public final class PackCodec {
  private static final int STEP_WORDS = 5;
  private static final int OPEN = -1;

  private PackCodec() {}

  public static byte[] encode(Pack pack) {
    Writer out = new Writer();
    List<Program> programs = pack.allPrograms();
    out.list(programs, out::program);
    out.map(pack.programs(), program -> out.words.add(programs.indexOf(program)));
    out.map(pack.flows(), flow -> out.flow(flow, programs));
    out.map(pack.notes(), out::text);
    int[] words = out.words.build().toArray();
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(words);
    return bytes.array();
  }

  public static Pack decode(ByteBuffer bytes) {
    Reader in = new Reader(bytes.slice().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer());
    List<Program> programs = in.list(in::program);
    return new Pack(
        in.map(() -> programs.get(in.words.get())),
        in.map(() -> in.flow(programs)),
        in.map(in::text));
  }

  private static final class Writer {
    private final IntStream.Builder words = IntStream.builder();

    void flow(Flow flow, List<Program> programs) {
      list(
          flow.steps(),
          step -> {
            words.add(
                step.task() instanceof Task.Compiled own ? programs.indexOf(own.program()) : OPEN);
            text(step.task().name());
            words.add(step.flag());
            array(step.inputs());
            array(step.outputs());
          });
      words.add(flow.columns());
      list(
          flow.tallies(),
          tally -> {
            text(tally.name());
            words.add(tally.slots());
            list(tally.addends(), x -> words.add(x.index()).add(x.value()).add(x.factor()));
          });
      words.add(flow.rowFlag());
      list(
          flow.ports(),
          port -> {
            text(port.name());
            array(port.columns());
          });
    }

    void program(Program program) {
      list(program.settings(), this::text);
      list(program.constants(), this::constant);
      for (Schedule schedule : List.of(program.setup(), program.main())) {
        list(schedule.kernels(), this::kernel);
        array(schedule.table());
        words.add(schedule.shared()).add(schedule.inputs()).add(schedule.slots());
        array(schedule.outputs());
        text(schedule.id());
      }
      text(program.id());
    }

    private void kernel(Kernel kernel) {
      text(kernel.name());
      words.add(kernel.kind().ordinal()).add(kernel.inputs());
      list(kernel.constants(), this::constant);
      words.add(STEP_WORDS * kernel.steps().size());
      for (Kernel.Step step : kernel.steps()) {
        words.add(step.op().ordinal());
        for (int i = 0; i < STEP_WORDS - 1; i++) {
          words.add(i < step.operands().size() ? step.operands().get(i) : 0);
        }
      }
      list(kernel.outputs(), words::add);
    }

    private void constant(DD constant) {
      for (double part : new double[] {constant.hi(), constant.lo()}) {
        long bits = Double.doubleToLongBits(part);
        words.add((int) (bits >>> 32)).add((int) bits);
      }
    }

    void text(String text) {
      array(text.codePoints().toArray());
    }

    private void array(int[] values) {
      words.add(values.length);
      Arrays.stream(values).forEach(words);
    }

    <T> void list(Collection<T> elements, Consumer<T> element) {
      words.add(elements.size());
      elements.forEach(element);
    }

    <T> void map(Map<String, T> entries, Consumer<T> value) {
      list(
          entries.entrySet(),
          entry -> {
            text(entry.getKey());
            value.accept(entry.getValue());
          });
    }
  }

  private record Reader(IntBuffer words) {
    Flow flow(List<Program> programs) {
      return new Flow(
          list(() -> new Flow.Step(task(words.get(), programs), words.get(), array(), array())),
          words.get(),
          list(
              () ->
                  new Flow.Tally(
                      text(),
                      words.get(),
                      list(() -> new Flow.Addend(words.get(), words.get(), words.get())))),
          words.get(),
          list(() -> new Flow.Port(text(), array())));
    }

    private Task task(int program, List<Program> programs) {
      return program == OPEN
          ? new Task.Open(text())
          : new Task.Compiled(text(), programs.get(program));
    }

    Program program() {
      return new Program(list(this::text), list(this::constant), schedule(), schedule(), text());
    }

    private Schedule schedule() {
      return new Schedule(
          list(this::kernel), array(), words.get(), words.get(), words.get(), array(), text());
    }

    private Kernel kernel() {
      return new Kernel(
          text(),
          Kernel.Kind.values()[words.get()],
          words.get(),
          list(this::constant),
          new StoredSteps(array()),
          list(words::get));
    }

    private DD constant() {
      return DD.ofSum(number(), number());
    }

    private double number() {
      return Double.longBitsToDouble((long) words.get() << 32 | (words.get() & 0xFFFFFFFFL));
    }

    String text() {
      int[] letters = array();
      return new String(letters, 0, letters.length);
    }

    private int[] array() {
      int[] values = new int[words.get()];
      words.get(values);
      return values;
    }

    <T> List<T> list(Supplier<T> next) {
      List<T> list = new ArrayList<>();
      for (int left = words.get(); left > 0; left--) {
        list.add(next.get());
      }
      return list;
    }

    <T> Map<String, T> map(Supplier<T> value) {
      Map<String, T> entries = new LinkedHashMap<>();
      list(() -> Map.entry(text(), value.get()))
          .forEach(x -> entries.put(x.getKey(), x.getValue()));
      return entries;
    }
  }

  /** A run that finds a kernel's library never looks at its steps. */
  private static final class StoredSteps extends AbstractList<Kernel.Step> implements RandomAccess {
    private static final List<Op> OPS = List.of(Op.values());
    private final int[] words;

    StoredSteps(int[] words) {
      this.words = words;
    }

    @Override
    public Kernel.Step get(int index) {
      Op op = OPS.get(words[STEP_WORDS * index]);
      List<Integer> operands = new ArrayList<>(op.arity());
      while (operands.size() < op.arity()) {
        operands.add(words[STEP_WORDS * index + 1 + operands.size()]);
      }
      return new Kernel.Step(op, operands);
    }

    @Override
    public int size() {
      return words.length / STEP_WORDS;
    }
  }
}
