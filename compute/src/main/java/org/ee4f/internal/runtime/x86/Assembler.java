package org.ee4f.internal.runtime.x86;

import com.github.icedland.iced.x86.Code;
import com.github.icedland.iced.x86.Instruction;
import com.github.icedland.iced.x86.OpKind;
import com.github.icedland.iced.x86.Register;
import com.github.icedland.iced.x86.enc.Encoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.runtime.x86.Argument.Immediate;
import org.ee4f.internal.runtime.x86.Argument.InMemory;

/**
 * Code that may be loaded anywhere. Its constants stand before it, and are found through {@link
 * #BASE}.
 */
final class Assembler {
  // The arguments of the function, by the System V convention, and the start of its code.
  static final int WORKSPACE = Register.RDI;
  static final int OPERANDS = Register.RSI;
  static final int DATA = Register.RDX;
  static final int BASE = Register.RCX;

  private static final int LINE = 64;

  private final InstructionSet set;
  private final Map<Long, Integer> constants = new LinkedHashMap<>();
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
  private final Encoder encoder = new Encoder(Long.SIZE, this::put);

  Assembler(InstructionSet set) {
    this.set = set;
  }

  InstructionSet set() {
    return set;
  }

  int position() {
    return bytes.position();
  }

  private void put(byte next) {
    if (!bytes.hasRemaining()) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity()).order(bytes.order()).put(bytes.flip());
    }
    bytes.put(next);
  }

  void add(int code, Argument... arguments) {
    add(code, Register.NONE, Arrays.asList(arguments));
  }

  void add(int code, int mask, List<Argument> arguments) {
    Instruction instruction = new Instruction();
    instruction.setCode(code);
    instruction.setOpMask(mask);
    for (int i = 0; i < arguments.size(); i++) {
      arguments.get(i).setIn(instruction, i);
    }
    encoder.encode(instruction, position());
  }

  /** Writes a jump, and returns what {@link #land} takes if its target is yet to come. */
  int jump(int code, int target) {
    add(code, new Immediate(OpKind.NEAR_BRANCH64, target));
    return position();
  }

  /** Makes an earlier jump end here. */
  void land(int jump) {
    setWord(jump - Integer.BYTES, position() - jump);
  }

  void setWord(int position, int word) {
    bytes.putInt(position, word);
  }

  /** Leaves some bytes that never run, up to a multiple of some number. */
  void skip(int count, int multiple) {
    for (int i = 0; i < count || position() % multiple != 0; i++) {
      add(Code.INT3);
    }
  }

  /** AVX-512 can broadcast any operand, and AVX2 needs it in all lanes. */
  InMemory constant(long bits) {
    int number = constants.computeIfAbsent(bits, x -> constants.size());
    return new InMemory(
        BASE, Register.NONE, 1, -(number + 1L) * constantBytes(), set == InstructionSet.AVX512);
  }

  private int constantBytes() {
    return set == InstructionSet.AVX512 ? Double.BYTES : set.bytes();
  }

  /**
   * Returns a jump to the code, the constants, and the code. They must be loaded at a multiple of
   * 64.
   */
  byte[] finish() {
    int start = (constants.size() * constantBytes() / LINE + 2) * LINE;
    Assembler head = new Assembler(set);
    head.jump(Code.JMP_REL32_64, start);
    ByteBuffer all =
        ByteBuffer.allocate(start + position()).order(bytes.order()).put(head.bytes.flip());
    constants.forEach(
        (bits, number) -> {
          for (int at = 0; at < constantBytes(); at += Double.BYTES) {
            all.putLong(start - (number + 1) * constantBytes() + at, bits);
          }
        });
    return all.put(start, bytes.array(), 0, position()).array();
  }
}
