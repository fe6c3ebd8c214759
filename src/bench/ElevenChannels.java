import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The long benchmarks for S(11) = 35, beside an earlier release. Run it from the project's root,
 * while nothing else runs:
 *
 * <pre>
 * java src/bench/ElevenChannels.java RELEASED_LAUNCHER [CERTIFICATE]
 * </pre>
 *
 * <p>With a certificate it times verify, and without one the start of the search.
 */
public final class ElevenChannels {
  private static final String OURS = "./sortproof";
  private static final int STEPS = 2_000_000;

  private ElevenChannels() {}

  /** Prints one ratio. */
  public static void main(String[] args) throws IOException, InterruptedException {
    // This builds the jars, so that no timed run does.
    seconds(args[0], "--version");
    seconds(OURS, "--version");
    if (args.length > 1) {
      ratio("verify", seconds(args[0], "verify", args[1]), seconds(OURS, "verify", args[1]));
    } else {
      ratio("processor time of two million steps", firstSteps(args[0]), firstSteps(OURS));
    }
  }

  private static double seconds(String... command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    ProcessBuilder quiet =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    if (quiet.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() != 0) {
      throw new IOException(String.join(" ", command) + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }

  /** Stops certify at its first report of so many steps, and scales its time back to them. */
  private static double firstSteps(String launcher) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("bench");
    Process process =
        new ProcessBuilder(launcher, "certify", "11", "-o", folder + "/n11.cert.bin").start();
    try (BufferedReader lines = process.errorReader()) {
      int made =
          lines
              .lines()
              .filter(line -> line.contains("steps: "))
              .mapToInt(line -> Integer.parseInt(line.split("steps: ")[1].replace(",", "")))
              .filter(count -> count >= STEPS)
              .findFirst()
              .orElseThrow();
      return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3 * STEPS / made;
    } finally {
      process.destroyForcibly().waitFor();
      Files.deleteIfExists(folder.resolve("n11.cert.bin.checkpoint"));
      Files.delete(folder);
    }
  }

  private static void ratio(String name, double released, double now) {
    System.out.printf(
        Locale.ROOT,
        "%s, released / now: %.1f s / %.1f s = %.2f%n",
        name,
        released,
        now,
        released / now);
  }
}
