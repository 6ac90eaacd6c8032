import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LongSummaryStatistics;
import org.eigenloom.Problem;
import org.eigenloom.Sweep;

/** Prints the most memory that a sweep of the Fock-Darwin example takes, on Linux. */
public final class SweepMemory {
  public static void main(String[] arguments) throws IOException {
    int points = Integer.parseInt(arguments[0]);
    LongSummaryStatistics live = new LongSummaryStatistics();
    Sweep.of(Problem.read(Path.of("examples", "fock-darwin.toml")))
        .range("B", 0, 2, points)
        .onProgress((done, total) -> measure(done, live))
        .run(point -> measure(point.index(), live));
    String peak =
        Files.readAllLines(Path.of("/proc/self/status")).stream()
            .filter(line -> line.startsWith("VmHWM"))
            .findFirst()
            .orElseThrow();
    System.out.printf(
        "%4d points: at most %d MB of live heap and %d MB resident%n",
        points, live.getMax() >> 20, Long.parseLong(peak.replaceAll("\\D", "")) >> 10);
  }

  private static void measure(int count, LongSummaryStatistics live) {
    if (count % 25 == 0) {
      System.gc();
      live.accept(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
  }
}
