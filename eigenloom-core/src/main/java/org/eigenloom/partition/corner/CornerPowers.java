package org.eigenloom.partition.corner;

import org.eigenloom.analysis.symmetry.Isometry;
import org.eigenloom.partition.patch.Corner;

/**
 * Corner functions Re(exp(i phase) r^power exp(i order angle) z^(i twist) (log z)^logs), where z =
 * r exp(i angle) is a linear function of the offset from the corner.
 *
 * @param exponent the lowest power
 * @param frame the matrix from an offset to the real and imaginary part of z, row by row
 * @param terms for each function its power, order, logs, phase and twist
 */
@SuppressWarnings("ArrayRecordComponent")
public record CornerPowers(double exponent, double[] frame, double[][] terms) implements Corner {

  @Override
  public int size() {
    return terms.length;
  }

  @Override
  public CornerPowers image(Isometry map) {
    double[] real = map.vector(new double[] {frame[0], frame[1]});
    double[] imaginary = map.vector(new double[] {frame[2], frame[3]});
    return new CornerPowers(
        exponent, new double[] {real[0], real[1], imaginary[0], imaginary[1]}, terms);
  }

  @Override
  public double[][][] evaluate(double[][] offsets) {
    int count = offsets[0].length;
    double[][][] values = new double[terms.length][3][count];
    for (int i = 0; i < count; i++) {
      double x = frame[0] * offsets[0][i] + frame[1] * offsets[1][i];
      double y = frame[2] * offsets[0][i] + frame[3] * offsets[1][i];
      double squared = x * x + y * y;
      double log = 0.5 * Math.log(squared);
      double angle = Math.atan2(y, x);
      // The gradients of log r and of the angle, in the offset's coordinates.
      double logX = (x * frame[0] + y * frame[2]) / squared;
      double logY = (x * frame[1] + y * frame[3]) / squared;
      double angleX = (x * frame[2] - y * frame[0]) / squared;
      double angleY = (x * frame[3] - y * frame[1]) / squared;
      for (int k = 0; k < terms.length; k++) {
        double power = terms[k][0];
        double order = terms[k][1];
        double twist = terms[k][4];
        double size = Math.exp(power * log - twist * angle);
        double phase = order * angle + twist * log + terms[k][3];
        double real = size * Math.cos(phase);
        double imaginary = size * Math.sin(phase);
        double lowerReal = 0;
        double lowerImaginary = 0;
        for (int logs = 1; logs <= terms[k][2]; logs++) {
          lowerReal = logs * real;
          lowerImaginary = logs * imaginary;
          double product = real * log - imaginary * angle;
          imaginary = real * angle + imaginary * log;
          real = product;
        }
        double byLog = power * real - twist * imaginary + lowerReal;
        double byAngle = -order * imaginary - twist * real - lowerImaginary;
        values[k][0][i] = real;
        values[k][1][i] = byLog * logX + byAngle * angleX;
        values[k][2][i] = byLog * logY + byAngle * angleY;
      }
    }
    return values;
  }
}
