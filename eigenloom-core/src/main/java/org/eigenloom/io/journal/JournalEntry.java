package org.eigenloom.io.journal;

import org.eigenloom.sweep.PointLevels;
import org.eigenloom.sweep.branch.ModeSketch;
import org.eigenloom.sweep.branch.SampleLattice;

/**
 * A finished point.
 *
 * @param point its number, from 0
 * @param timeLimit the seconds that its solve was allowed
 * @param levels the result
 */
record JournalEntry(int point, double timeLimit, PointLevels levels) {
  /** Room for the message and the fields of fixed size. */
  private static final int OVERHEAD = 4096;

  /** Returns a bound on the bytes of an entry with so many levels, whose modes may be complex. */
  static long mostBytes(int dimension, int count) {
    int side = SampleLattice.side(dimension, count);
    long numbers = 3L * count + (long) SampleLattice.rank(dimension) * side;
    return OVERHEAD
        + Double.BYTES * numbers
        + 2L * count * (long) Math.pow(side, SampleLattice.rank(dimension));
  }

  /** Returns the entry as bytes. */
  byte[] toBytes() {
    ModeSketch sketch = levels.sketch();
    BytePacket out = new BytePacket().put(point).put(Double.doubleToLongBits(timeLimit));
    out.put(levels.values()).put(levels.estimates());
    out.put(levels.converged() ? 1 : 0).put(levels.reused() ? 1 : 0).put(levels.message());
    out.put(sketch.lattice().axes()).put(sketch.units()).put(sketch.real()).put(sketch.imaginary());
    return out.toBytes();
  }

  /** Reads what {@link #toBytes} wrote. */
  static JournalEntry of(byte[] bytes) {
    BytePacket in = new BytePacket(bytes);
    int point = (int) in.whole();
    double timeLimit = Double.longBitsToDouble(in.whole());
    double[] values = in.numbers();
    double[] estimates = in.numbers();
    boolean converged = in.whole() == 1;
    boolean reused = in.whole() == 1;
    String message = in.text();
    var sketch = new ModeSketch(new SampleLattice(in.rows()), in.numbers(), in.bytes(), in.bytes());
    PointLevels levels = new PointLevels(values, estimates, converged, reused, message, sketch);
    return new JournalEntry(point, timeLimit, levels);
  }

  /** Returns whether another solve with some time limit could do no better. */
  boolean isFinal(double limit) {
    return levels.converged() || (levels.values().length > 0 && timeLimit >= limit);
  }
}
