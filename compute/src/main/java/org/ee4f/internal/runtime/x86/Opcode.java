package org.ee4f.internal.runtime.x86;

import com.github.icedland.iced.x86.Code;
import java.util.List;

/** The vector instructions, with about the cycles after which their result is there. */
enum Opcode {
  ADD(3, commuting(Code.VEX_VADDPD_YMM_YMM_YMMM256, Code.EVEX_VADDPD_ZMM_K1Z_ZMM_ZMMM512B64_ER)),
  SUBTRACT(
      3, form(Code.VEX_VSUBPD_YMM_YMM_YMMM256, Code.EVEX_VSUBPD_ZMM_K1Z_ZMM_ZMMM512B64_ER, 0, 1)),
  MULTIPLY(
      3, commuting(Code.VEX_VMULPD_YMM_YMM_YMMM256, Code.EVEX_VMULPD_ZMM_K1Z_ZMM_ZMMM512B64_ER)),
  DIVIDE(
      13, form(Code.VEX_VDIVPD_YMM_YMM_YMMM256, Code.EVEX_VDIVPD_ZMM_K1Z_ZMM_ZMMM512B64_ER, 0, 1)),
  SQRT(20, form(Code.VEX_VSQRTPD_YMM_YMMM256, Code.EVEX_VSQRTPD_ZMM_K1Z_ZMMM512B64_ER, 0)),
  MULTIPLY_ADD(
      4,
      fused(
          Code.VEX_VFMADD132PD_YMM_YMM_YMMM256,
          Code.EVEX_VFMADD132PD_ZMM_K1Z_ZMM_ZMMM512B64_ER,
          Code.VEX_VFMADD213PD_YMM_YMM_YMMM256,
          Code.EVEX_VFMADD213PD_ZMM_K1Z_ZMM_ZMMM512B64_ER,
          Code.VEX_VFMADD231PD_YMM_YMM_YMMM256,
          Code.EVEX_VFMADD231PD_ZMM_K1Z_ZMM_ZMMM512B64_ER)),
  MULTIPLY_SUBTRACT(
      4,
      fused(
          Code.VEX_VFMSUB132PD_YMM_YMM_YMMM256,
          Code.EVEX_VFMSUB132PD_ZMM_K1Z_ZMM_ZMMM512B64_ER,
          Code.VEX_VFMSUB213PD_YMM_YMM_YMMM256,
          Code.EVEX_VFMSUB213PD_ZMM_K1Z_ZMM_ZMMM512B64_ER,
          Code.VEX_VFMSUB231PD_YMM_YMM_YMMM256,
          Code.EVEX_VFMSUB231PD_ZMM_K1Z_ZMM_ZMMM512B64_ER)),
  SUBTRACT_PRODUCT(
      4,
      fused(
          Code.VEX_VFNMADD132PD_YMM_YMM_YMMM256,
          Code.EVEX_VFNMADD132PD_ZMM_K1Z_ZMM_ZMMM512B64_ER,
          Code.VEX_VFNMADD213PD_YMM_YMM_YMMM256,
          Code.EVEX_VFNMADD213PD_ZMM_K1Z_ZMM_ZMMM512B64_ER,
          Code.VEX_VFNMADD231PD_YMM_YMM_YMMM256,
          Code.EVEX_VFNMADD231PD_ZMM_K1Z_ZMM_ZMMM512B64_ER)),
  /** a &lt; b ? a : b. */
  MIN(1, form(Code.VEX_VMINPD_YMM_YMM_YMMM256, Code.EVEX_VMINPD_ZMM_K1Z_ZMM_ZMMM512B64_SAE, 0, 1)),
  /** b &lt; a ? a : b. */
  MAX(1, form(Code.VEX_VMAXPD_YMM_YMM_YMMM256, Code.EVEX_VMAXPD_ZMM_K1Z_ZMM_ZMMM512B64_SAE, 0, 1)),
  AND(1, commuting(Code.VEX_VANDPD_YMM_YMM_YMMM256, Code.EVEX_VANDPD_ZMM_K1Z_ZMM_ZMMM512B64)),
  /** b and not a. */
  AND_NOT(
      1, form(Code.VEX_VANDNPD_YMM_YMM_YMMM256, Code.EVEX_VANDNPD_ZMM_K1Z_ZMM_ZMMM512B64, 0, 1)),
  OR(1, commuting(Code.VEX_VORPD_YMM_YMM_YMMM256, Code.EVEX_VORPD_ZMM_K1Z_ZMM_ZMMM512B64)),
  XOR(1, commuting(Code.VEX_VXORPD_YMM_YMM_YMMM256, Code.EVEX_VXORPD_ZMM_K1Z_ZMM_ZMMM512B64)),
  SHIFT_LEFT(
      1, form(Code.VEX_VPSLLVQ_YMM_YMM_YMMM256, Code.EVEX_VPSLLVQ_ZMM_K1Z_ZMM_ZMMM512B64, 0, 1)),
  SHIFT_RIGHT(
      1, form(Code.VEX_VPSRLVQ_YMM_YMM_YMMM256, Code.EVEX_VPSRLVQ_ZMM_K1Z_ZMM_ZMMM512B64, 0, 1)),
  /** Rounds as its immediate says. */
  ROUND(
      3,
      form(
          Code.VEX_VROUNDPD_YMM_YMMM256_IMM8,
          Code.EVEX_VRNDSCALEPD_ZMM_K1Z_ZMMM512B64_IMM8_SAE,
          0)),
  /** Gives a mask: a vector with AVX2, and a register of its own with AVX-512. */
  COMPARE(
      2,
      form(
          Code.VEX_VCMPPD_YMM_YMM_YMMM256_IMM8,
          Code.EVEX_VCMPPD_KR_K1_ZMM_ZMMM512B64_IMM8_SAE,
          0,
          1)),
  /**
   * AVX2 takes (d, mask, c), and AVX-512 (d, c, a, b) with the mask a &lt; b; both give mask ? c :
   * d.
   */
  SELECT(
      2,
      List.of(
          new Form(Code.VEX_VBLENDVPD_YMM_YMM_YMMM256_YMM, Code.INVALID, 0, 1, 2),
          new Form(Code.INVALID, Code.EVEX_VBLENDMPD_ZMM_K1Z_ZMM_ZMMM512B64, 0, 1))),
  /** Takes from b the lanes that its immediate has a bit for, and the others from a. */
  BLEND(1, form(Code.VEX_VBLENDPD_YMM_YMM_YMMM256_IMM8, Code.INVALID, 0, 1)),
  /** The lanes of a and c together, at the indices b. */
  PERMUTE(3, form(Code.INVALID, Code.EVEX_VPERMT2PD_ZMM_K1Z_ZMM_ZMMM512B64, 0, 1, 2)),
  /** One number of the table in all lanes. */
  BROADCAST(12, form(Code.VEX_VBROADCASTSD_YMM_M64, Code.EVEX_VBROADCASTSD_ZMM_K1Z_XMMM64)),
  /** Successive numbers of the table, or a copy. */
  LOAD(8, form(Code.VEX_VMOVUPD_YMM_YMMM256, Code.EVEX_VMOVUPD_ZMM_K1Z_ZMMM512)),
  /** The numbers of the table at the positions a. */
  GATHER(25, form(Code.INVALID, Code.EVEX_VGATHERQPD_ZMM_K1_VM64Z)),
  /** Writes a to an operand of the call. */
  STORE(0, form(Code.VEX_VMOVUPD_YMMM256_YMM, Code.EVEX_VMOVUPD_ZMMM512_K1Z_ZMM)),
  /** An operand of the call, which is in memory from the start. */
  INPUT(0, List.of()),
  /** The same for a constant. */
  CONSTANT(0, List.of()),
  /** The same for a number of the table at a fixed place. */
  ENTRY(0, List.of());

  /** An encoding, and the order in which it takes the operands. The last may be in memory. */
  record Form(int avx2, int avx512, int... order) {
    int code(InstructionSet set) {
      return set == InstructionSet.AVX2 ? avx2 : avx512;
    }
  }

  final int latency;

  @SuppressWarnings("ImmutableEnumChecker")
  final List<Form> forms;

  Opcode(int latency, List<Form> forms) {
    this.latency = latency;
    this.forms = forms;
  }

  private static List<Form> form(int avx2, int avx512, int... order) {
    return List.of(new Form(avx2, avx512, order));
  }

  private static List<Form> commuting(int avx2, int avx512) {
    return List.of(new Form(avx2, avx512, 0, 1), new Form(avx2, avx512, 1, 0));
  }

  /** Takes the codes of 132, 213 and 231, whose digits name the two factors and the addend. */
  private static List<Form> fused(int... codes) {
    return List.of(
        new Form(codes[4], codes[5], 2, 0, 1),
        new Form(codes[4], codes[5], 2, 1, 0),
        new Form(codes[2], codes[3], 0, 1, 2),
        new Form(codes[2], codes[3], 1, 0, 2),
        new Form(codes[0], codes[1], 0, 2, 1),
        new Form(codes[0], codes[1], 1, 2, 0));
  }

  int code(InstructionSet set) {
    return forms.get(0).code(set);
  }

  /** Returns whether the result takes the place of the first operand. */
  boolean overwrites() {
    return this == MULTIPLY_ADD
        || this == MULTIPLY_SUBTRACT
        || this == SUBTRACT_PRODUCT
        || this == PERMUTE;
  }
}
