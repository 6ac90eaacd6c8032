package org.eigenloom.spark;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.eigenloom.cli.SweepCommand;
import org.jspecify.annotations.Nullable;

/** The entry point for spark-submit, with the arguments and results of {@code eigenloom sweep}. */
public final class SparkSweep {
  private @Nullable JavaSparkContext context;

  private SparkSweep() {}

  /** Runs a sweep and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    SparkSweep driver = new SparkSweep();
    int status;
    try {
      status =
          SweepCommand.run(
              new SparkEngine(driver::context), writer(System.out), writer(System.err), args);
    } finally {
      if (driver.context != null) {
        driver.context.close();
      }
    }
    System.exit(status);
  }

  /** Spark starts only once the input has been found good. */
  private JavaSparkContext context() {
    if (context == null) {
      context =
          new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Eigenloom sweep"));
    }
    return context;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
  }
}
