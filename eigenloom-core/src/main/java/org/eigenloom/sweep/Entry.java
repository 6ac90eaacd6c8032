package org.eigenloom.sweep;

import org.eigenloom.branch.Lattice;
import org.eigenloom.branch.Sketch;
import org.eigenloom.reuse.Levels;

/**
 * A finished point.
 *
 * @param point its number, from 0
 * @param timeLimit the seconds that its solve was allowed
 * @param levels the result
 */
public record Entry(int point, double timeLimit, Levels levels) {
  /** Returns the entry as bytes. */
  public byte[] toBytes() {
    Sketch sketch = levels.sketch();
    return new Packet()
        .put(point)
        .put(Double.doubleToLongBits(timeLimit))
        .put(levels.values())
        .put(levels.estimates())
        .put(levels.converged() ? 1 : 0)
        .put(levels.reused() ? 1 : 0)
        .put(levels.message())
        .put(sketch.lattice().axes())
        .put(sketch.units())
        .put(sketch.real())
        .put(sketch.imaginary())
        .toBytes();
  }

  /** Reads what {@link #toBytes} wrote. */
  static Entry of(byte[] bytes) {
    Packet in = new Packet(bytes);
    return new Entry(
        (int) in.whole(),
        Double.longBitsToDouble(in.whole()),
        new Levels(
            in.numbers(),
            in.numbers(),
            in.whole() == 1,
            in.whole() == 1,
            in.text(),
            new Sketch(new Lattice(in.rows()), in.numbers(), in.bytes(), in.bytes())));
  }

  /** Returns whether another solve with some time limit could do no better. */
  boolean isFinal(double limit) {
    return levels.converged() || (levels.values().length > 0 && timeLimit >= limit);
  }
}
