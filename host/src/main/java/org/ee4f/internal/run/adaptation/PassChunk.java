package org.ee4f.internal.run.adaptation;

import java.nio.ByteBuffer;
import org.ee4f.internal.run.work.EnergyFlows;
import org.ee4f.internal.run.work.Sampling;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * A chunk of a pass. Its result is all sums of the pass's flow.
 *
 * @param pass the number of the pass from 1
 */
record PassChunk(Sampling sampling, Pass.Purpose purpose, int pass, int index, int size)
    implements WorkUnit<double[]> {
  @Override
  public double[] run(EnergyFlows flows) {
    return flows.sum(flows.flow(sampling.addend(), purpose.flow()), sampling, pass, index, size);
  }

  @Override
  public byte[] encode(double[] sums) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * sums.length);
    bytes.asDoubleBuffer().put(sums);
    return bytes.array();
  }

  @Override
  public double[] decode(ByteBuffer bytes) {
    double[] sums = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(sums);
    return sums;
  }
}
