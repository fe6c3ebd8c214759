import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The benchmark's suite "tails": three questions about a prefix, on two threads and with Java's
 * start, beside the baseline on one. Run it from the project's root, while nothing else runs:
 *
 * <pre>
 * java src/bench/ThreeTails.java BASELINE
 * </pre>
 *
 * <p>BASELINE is the program of docs/performance.md, built for 16 channels.
 */
public final class ThreeTails {
  private static final int ROUNDS = 3;

  /** After the first comparators of the stored network, so many further ones are needed. */
  private record Question(int channels, int first, int further) {
    String network() {
      return "proofs/network" + channels + ".json";
    }
  }

  private static final List<Question> QUESTIONS =
      List.of(new Question(16, 32, 28), new Question(13, 21, 24), new Question(14, 25, 26));

  private ThreeTails() {}

  public static void main(String[] args) throws Exception {
    if (args.length != 1) {
      throw new IllegalArgumentException("usage: java src/bench/ThreeTails.java BASELINE");
    }
    Path file = Files.createTempFile("bench", ".bin.zst");
    file.toFile().deleteOnExit();
    median(List.of("./sortproof", "--version")); // Builds the jar, so that no timed run does.
    double ours = 0;
    double theirs = 0;
    for (Question question : QUESTIONS) {
      double our = median(certify(question, file));
      double their = median(baseline(args[0], question, file));
      print(question.toString(), our, their);
      ours += our;
      theirs += their;
    }
    print("all three / baseline (target: at most 1.5)", ours, theirs);
  }

  private static List<String> certify(Question question, Path file) {
    return words(
        "env",
        "JAVA_OPTS=-Xmx2g",
        "./sortproof",
        "certify",
        question.channels,
        "--prefix=" + question.network(),
        "--first=" + question.first,
        "--threads=2",
        "--force",
        "--output=" + file);
  }

  /** It takes the prefix's channels as words, and keeps its wide sets on the stack. */
  private static List<String> baseline(String program, Question question, Path file)
      throws IOException {
    List<String> command = words("sh", "-c", "ulimit -s unlimited && exec \"$0\" \"$@\"", program);
    command.addAll(words(question.channels, question.further, file));
    String json = Files.readString(Path.of(question.network()));
    String[] channels = json.substring(json.indexOf('[')).replaceFirst("\\D+", "").split("\\D+");
    command.addAll(List.of(channels).subList(0, 2 * question.first));
    return command;
  }

  private static List<String> words(Object... values) {
    return new ArrayList<>(Arrays.stream(values).map(String::valueOf).toList());
  }

  private static double median(List<String> command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    double[] seconds = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      int code = builder.start().waitFor();
      seconds[round] = (System.nanoTime() - start) / 1e9;
      if (code != 0) {
        throw new IOException(command + " ended with exit code " + code);
      }
    }
    Arrays.sort(seconds);
    return seconds[ROUNDS / 2];
  }

  private static void print(String name, double ours, double theirs) {
    System.out.printf(
        Locale.ROOT, "%s: %.2f s / %.2f s = %.2f%n", name, ours, theirs, ours / theirs);
  }
}
