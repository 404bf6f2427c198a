package org.ee4f.internal.trace;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** Programs as bytes, for the cache alone: only the build that wrote them reads them. */
public final class ProgramCodec {
  private ProgramCodec() {}

  public static byte[] encode(Program program) {
    Writer writer = new Writer();
    writer.constants(program.constants());
    writer.schedule(program.setup());
    writer.schedule(program.main());
    return writer.bytes();
  }

  public static Program decode(byte[] bytes) {
    Reader reader = new Reader(ByteBuffer.wrap(bytes).asIntBuffer());
    return new Program(reader.constants(), reader.schedule(), reader.schedule());
  }

  private static final class Writer {
    private final IntStream.Builder words = IntStream.builder();

    void schedule(Schedule schedule) {
      words.add(schedule.kernels().size());
      schedule.kernels().forEach(this::kernel);
      array(schedule.table());
      words.add(schedule.shared()).add(schedule.inputs()).add(schedule.slots());
      array(schedule.outputs());
    }

    private void kernel(Kernel kernel) {
      array(kernel.name().codePoints().toArray());
      words.add(kernel.kind().ordinal()).add(kernel.inputs());
      constants(kernel.constants());
      words.add(kernel.steps().size());
      for (Kernel.Step step : kernel.steps()) {
        words.add(step.op().ordinal());
        step.operands().forEach(words::add);
      }
      words.add(kernel.outputs().size());
      kernel.outputs().forEach(words::add);
    }

    void constants(List<DD> constants) {
      words.add(constants.size());
      for (DD constant : constants) {
        number(constant.hi());
        number(constant.lo());
      }
    }

    private void number(double value) {
      long bits = Double.doubleToLongBits(value);
      words.add((int) (bits >>> 32)).add((int) bits);
    }

    private void array(int[] values) {
      words.add(values.length);
      Arrays.stream(values).forEach(words);
    }

    byte[] bytes() {
      int[] all = words.build().toArray();
      ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * all.length);
      bytes.asIntBuffer().put(all);
      return bytes.array();
    }
  }

  private record Reader(IntBuffer words) {
    private static final List<Op> OPS = List.of(Op.values());

    Schedule schedule() {
      List<Kernel> kernels = list(words.get(), this::kernel);
      return new Schedule(kernels, array(), words.get(), words.get(), words.get(), array());
    }

    private Kernel kernel() {
      int[] name = array();
      return new Kernel(
          new String(name, 0, name.length),
          Kernel.Kind.values()[words.get()],
          words.get(),
          constants(),
          list(words.get(), this::step),
          list(words.get(), words::get));
    }

    private Kernel.Step step() {
      Op op = OPS.get(words.get());
      return new Kernel.Step(op, list(op.arity(), words::get));
    }

    List<DD> constants() {
      return list(words.get(), () -> DD.ofSum(number(), number()));
    }

    private double number() {
      return Double.longBitsToDouble((long) words.get() << 32 | (words.get() & 0xFFFFFFFFL));
    }

    private int[] array() {
      int[] values = new int[words.get()];
      words.get(values);
      return values;
    }

    private static <T> List<T> list(int size, Supplier<T> next) {
      List<T> list = new ArrayList<>(size);
      while (list.size() < size) {
        list.add(next.get());
      }
      return list;
    }
  }
}
