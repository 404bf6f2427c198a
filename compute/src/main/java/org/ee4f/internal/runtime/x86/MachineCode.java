package org.ee4f.internal.runtime.x86;

import com.github.icedland.iced.x86.Code;
import com.github.icedland.iced.x86.OpKind;
import com.github.icedland.iced.x86.Register;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.ee4f.internal.runtime.x86.Argument.Immediate;
import org.ee4f.internal.runtime.x86.Argument.InMemory;
import org.ee4f.internal.runtime.x86.Argument.InRegister;
import org.ee4f.internal.trace.Kernel;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * The function {@code ee4f_kernels} that runtime.c calls, as machine code. Kernels are
 * straight-line code that the tracer has simplified, so a C compiler has little to add, and takes
 * 50 times as long.
 */
public final class MachineCode {
  private static final Argument EAX = new InRegister(Register.EAX);
  private static final Argument RAX = new InRegister(Register.RAX);
  private static final Argument RBP = new InRegister(Register.RBP);
  private static final Argument RSP = new InRegister(Register.RSP);
  private static final int LOOP_ALIGNMENT = 32;

  private final Schedule schedule;
  private final Precision precision;
  private final InstructionSet set;
  private final Assembler code;
  private final int[] table;
  private final int[] calls;

  /** Where the table of jumps has the start of the first kernel. The end stands before it. */
  private int starts;

  private int spills;

  private MachineCode(Schedule schedule, Precision precision, InstructionSet set) {
    this.schedule = schedule;
    this.precision = precision;
    this.set = set;
    code = new Assembler(set);
    table = schedule.table(set.bytes() * precision.parts());
    calls = schedule.callCounts();
  }

  /** Returns code that starts at its first byte, and must be loaded at a multiple of 64. */
  public static byte[] of(Schedule schedule, Precision precision, InstructionSet set) {
    return new MachineCode(schedule, precision, set).write();
  }

  private byte[] write() {
    code.add(Code.LEA_R64_M, new InRegister(Assembler.BASE), new InMemory(Register.RIP, 0));
    code.add(Code.PUSH_R64, RBP);
    code.add(Code.MOV_R64_RM64, RBP, RSP);
    code.add(Code.AND_RM64_IMM32, RSP, new Immediate(OpKind.IMMEDIATE32TO64, -set.bytes()));
    code.add(Code.SUB_RM64_IMM32, RSP, new Immediate(OpKind.IMMEDIATE32TO64, 0));
    int frame = code.position() - Integer.BYTES;
    int toFirst = code.jump(Code.JMP_REL32_64, 0);
    code.skip(0, Integer.BYTES);
    starts = code.position() + Integer.BYTES;
    code.skip(Integer.BYTES * (calls.length + 1), LOOP_ALIGNMENT);
    code.land(toFirst);
    advance(0);
    writeKernels();
    code.setWord(starts - Integer.BYTES, code.position());
    code.add(Code.LEAVEQ);
    code.add(Code.RETNQ);
    code.setWord(frame, spills * set.bytes());
    return code.finish();
  }

  /** They stand in the order of their first calls, so most that run once need no jump. */
  private void writeKernels() {
    BitSet written = new BitSet();
    for (int at = 0; at < table.length; ) {
      int number = table[at];
      Kernel kernel = schedule.kernels().get(number);
      int next = at + 1 + kernel.operands();
      if (!written.get(number)) {
        written.set(number);
        int start = code.position();
        code.setWord(starts + Integer.BYTES * number, start);
        writeBody(kernel.specialised(precision), slots(number, at + 1), calls[number] == 1);
        advance(kernel.operands());
        if (calls[number] > 1 || (next < table.length && written.get(table[next]))) {
          dispatch(number, start);
        }
      }
      at = next;
    }
  }

  /** A kernel that runs once knows its slots, and any other reads them from the table of calls. */
  private Function<Node, InMemory> slots(int kernel, int firstOperand) {
    return node -> {
      int half = node.part * set.bytes();
      if (calls[kernel] == 1) {
        return new InMemory(
            Assembler.WORKSPACE, (long) table[firstOperand + (int) node.number] + half);
      }
      code.add(
          Code.MOV_R32_RM32, EAX, new InMemory(Assembler.OPERANDS, Integer.BYTES * node.number));
      return new InMemory(Assembler.WORKSPACE, Register.RAX, 1, half);
    };
  }

  private void writeBody(Kernel kernel, Function<Node, InMemory> slots, boolean runsOnce) {
    OptionalInt skip =
        kernel.kind() == Kernel.Kind.GUARDED && precision == Precision.DOUBLE
            ? OptionalInt.of(guard(kernel, slots))
            : OptionalInt.empty();
    List<Node> order =
        Ordering.of(Lowering.of(kernel, precision, set), kernel.precisionIn(precision), runsOnce);
    spills = Math.max(spills, new Allocation(code, slots).write(order));
    skip.ifPresent(code::land);
  }

  /**
   * Unless a lane of the first input is positive, stores zeros and takes the jump that is returned.
   */
  private int guard(Kernel kernel, Function<Node, InMemory> slots) {
    Argument zero = set.register(0);
    Argument mask = set == InstructionSet.AVX2 ? set.register(1) : new InRegister(Register.K1);
    code.add(Opcode.XOR.code(set), zero, zero, zero);
    code.add(
        Opcode.COMPARE.code(set),
        mask,
        zero,
        slots.apply(new Node(Opcode.INPUT, 0, 0)),
        new Immediate(OpKind.IMMEDIATE8, Lowering.LESS_THAN));
    code.add(
        set == InstructionSet.AVX2 ? Code.VEX_VTESTPD_YMM_YMMM256 : Code.VEX_KORTESTB_KR_KR,
        mask,
        mask);
    int toBody = code.jump(Code.JNE_REL32_64, 0);
    for (int output = kernel.inputs(); output < kernel.operands(); output++) {
      code.add(Opcode.STORE.code(set), slots.apply(new Node(Opcode.STORE, output, 0)), zero);
    }
    int skip = code.jump(Code.JMP_REL32_64, 0);
    code.land(toBody);
    return skip;
  }

  /** Goes past the operands of a call and the number of the next kernel. */
  private void advance(int operands) {
    code.add(
        Code.ADD_RM64_IMM32,
        new InRegister(Assembler.OPERANDS),
        new Immediate(OpKind.IMMEDIATE32TO64, Integer.BYTES * (operands + 1L)));
  }

  /** Calls of one kernel come in runs, and a loop over them is quicker than the table of jumps. */
  private void dispatch(int number, int start) {
    code.add(Code.MOVSXD_R64_RM32, RAX, new InMemory(Assembler.OPERANDS, -Integer.BYTES));
    code.add(Code.CMP_RM32_IMM32, EAX, new Immediate(OpKind.IMMEDIATE32, number));
    code.jump(Code.JE_REL32_64, start);
    code.add(
        Code.MOV_R32_RM32, EAX, new InMemory(Assembler.BASE, Register.RAX, Integer.BYTES, starts));
    code.add(Code.ADD_R64_RM64, RAX, new InRegister(Assembler.BASE));
    code.add(Code.JMP_RM64, RAX);
    code.skip(0, LOOP_ALIGNMENT);
  }
}
