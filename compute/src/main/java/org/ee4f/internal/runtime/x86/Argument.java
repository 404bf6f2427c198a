package org.ee4f.internal.runtime.x86;

import com.github.icedland.iced.x86.Instruction;
import com.github.icedland.iced.x86.OpKind;
import com.github.icedland.iced.x86.Register;

/** An operand of an instruction. Registers have the numbers of {@link Register}. */
sealed interface Argument {
  /** Makes this the operand that has a number from 0. */
  void setIn(Instruction instruction, int operand);

  record InRegister(int register) implements Argument {
    @Override
    public void setIn(Instruction instruction, int operand) {
      instruction.setOpKind(operand, OpKind.REGISTER);
      instruction.setOpRegister(operand, register);
    }
  }

  /** At base + scale·index + offset. One that is broadcast is a number for all lanes. */
  record InMemory(int base, int index, int scale, long offset, boolean isBroadcast)
      implements Argument {
    InMemory(int base, int index, int scale, long offset) {
      this(base, index, scale, offset, false);
    }

    InMemory(int base, long offset) {
      this(base, Register.NONE, 1, offset);
    }

    @Override
    public void setIn(Instruction instruction, int operand) {
      instruction.setOpKind(operand, OpKind.MEMORY);
      instruction.setMemoryBase(base);
      instruction.setMemoryIndex(index);
      instruction.setMemoryIndexScale(scale);
      instruction.setMemoryDisplacement64(offset);
      // The encoder lengthens a displacement that does not fit a byte.
      instruction.setMemoryDisplSize(base == Register.RIP ? Long.BYTES : offset == 0 ? 0 : 1);
      instruction.setBroadcast(isBroadcast);
    }
  }

  /** A number, or the target of a jump, of an {@link OpKind}. */
  record Immediate(int kind, long value) implements Argument {
    @Override
    public void setIn(Instruction instruction, int operand) {
      instruction.setOpKind(operand, kind);
      if (kind == OpKind.NEAR_BRANCH64) {
        instruction.setNearBranch64(value);
      } else {
        instruction.setImmediate(operand, value);
      }
    }
  }
}
