package org.eigenloom.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;

/**
 * A standalone master and one worker with two executors, as processes on loopback. The REST server
 * and the application's web pages are off. Spark has no switch for the status pages of its master
 * and worker, so they take any free port on loopback and may kill nothing.
 */
final class Cluster implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Path home;
  private final Deque<Process> daemons = new ArrayDeque<>();
  private String url = "";

  Cluster(Path home) {
    this.home = home;
  }

  void start() throws IOException, InterruptedException {
    // The worker builds an executor's command as for an installed Spark, which has these two.
    Files.createDirectories(home.resolve("jars"));
    Files.writeString(home.resolve("RELEASE"), "");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
      port = free.getLocalPort();
    }
    url = "spark://" + LOOPBACK + ":" + port;
    await(launch("master.Master", "--port", "" + port), port);
    launch(
        "worker.Worker",
        "--cores",
        "2",
        "--memory",
        "2g",
        "--work-dir",
        home.resolve("work").toString(),
        url);
  }

  private Process launch(String daemon, String... arguments) throws IOException {
    List<String> command =
        java(
            "-Xmx256m",
            "-Dspark.master.rest.enabled=false",
            "-Dspark.ui.killEnabled=false",
            "org.apache.spark.deploy." + daemon,
            "--host",
            LOOPBACK,
            "--webui-port",
            "0");
    command.addAll(List.of(arguments));
    Process process =
        builder(command)
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(daemon + ".log").toFile())
            .start();
    daemons.push(process);
    return process;
  }

  private static List<String> java(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.net.preferIPv4Stack=true",
                "-Dspark.ui.enabled=false",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-cp",
                CLASS_PATH));
    command.addAll(List.of(arguments));
    return command;
  }

  private ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                home.resolve("local").toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    return builder;
  }

  private void await(Process master, int port) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        new Socket(LOOPBACK, port).close();
        return;
      } catch (IOException refused) {
        if (master.waitFor(200, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
          throw new IOException(Files.readString(home.resolve("master.Master.log")), refused);
        }
      }
    }
  }

  /** Returns the settings of an application on this cluster. */
  SparkConf settings() {
    return new SparkConf()
        .setMaster(url)
        .setAppName("test")
        .set("spark.ui.enabled", "false")
        .set("spark.driver.host", LOOPBACK)
        .set("spark.driver.bindAddress", LOOPBACK)
        .set("spark.default.parallelism", "4")
        .set("spark.executor.cores", "1")
        .set("spark.executor.memory", "512m")
        .set("spark.executor.extraClassPath", CLASS_PATH)
        .set(
            "spark.executor.extraJavaOptions",
            "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.net.preferIPv4Stack=true");
  }

  /** Prepares the command line's entry point as spark-submit would start it. */
  ProcessBuilder submit(String... arguments) {
    List<String> command = java();
    Arrays.stream(settings().getAll())
        .forEach(setting -> command.add("-D" + setting._1() + "=" + setting._2()));
    command.add(SparkSweep.class.getName());
    command.addAll(List.of(arguments));
    return builder(command);
  }

  /** Returns the executor with an identifier, among the children of this cluster's worker. */
  ProcessHandle executor(String id) throws IOException {
    for (ProcessHandle child : daemons.getFirst().children().toList()) {
      if (arguments(child).contains("--executor-id " + id + " ")) {
        return child;
      }
    }
    throw new AssertionError("The worker has no executor " + id);
  }

  /** Java cuts a long command line short, and Linux has the whole. */
  private static String arguments(ProcessHandle process) throws IOException {
    Path whole = Path.of("/proc", "" + process.pid(), "cmdline");
    return Files.exists(whole)
        ? Files.readString(whole).replace('\0', ' ')
        : process.info().commandLine().orElse("");
  }

  @Override
  public void close() {
    for (Process daemon : daemons) {
      List<ProcessHandle> children = daemon.descendants().toList();
      daemon.destroyForcibly().onExit().join();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
