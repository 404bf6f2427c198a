package org.ee4f.internal.runtime.x86;

import com.github.icedland.iced.x86.Register;
import java.util.List;
import java.util.Locale;

/** The vector units that machine code is written for. */
public enum InstructionSet {
  AVX2(4, 16, Register.YMM0, "avx2", "fma"),
  AVX512(8, 32, Register.ZMM0, "avx2", "fma", "avx512f", "avx512dq");

  private final int lanes;
  private final int registers;
  private final int firstRegister;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> features;

  InstructionSet(int lanes, int registers, int firstRegister, String... features) {
    this.lanes = lanes;
    this.registers = registers;
    this.firstRegister = firstRegister;
    this.features = List.of(features);
  }

  /** Returns the name in options and files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public int lanes() {
    return lanes;
  }

  /** Returns what a CPU must have, by the names of Linux and of C compilers. */
  public List<String> features() {
    return features;
  }

  int bytes() {
    return Double.BYTES * lanes;
  }

  int registers() {
    return registers;
  }

  Argument.InRegister register(int number) {
    return new Argument.InRegister(firstRegister + number);
  }
}
