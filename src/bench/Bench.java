import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The speed targets, as ratios of whole processes that are timed side by side. Run it on Linux,
 * from the project's root, while nothing else runs:
 *
 * <pre>
 * java src/bench/Bench.java [--OPTION VALUE]... SUITE...
 * </pre>
 *
 * <p>The suites are eight, flags, audit, stream, scaling, nine, ten, certify, budget, sixteen and
 * released. docs/performance.md names the programs to give as --peer, --baseline and
 * --budget-baseline, and --released is the launcher of the last release. With --keep DIR, logs and
 * records stay there.
 */
public final class Bench {
  private static final int INCOMPLETE = 3;
  private static final int ROUNDS = 3;

  /** The first changes nothing. Each other one undoes a setting of the launcher. */
  private static final List<String> JAVAS_OWN =
      List.of("", "-XX:+UseG1GC", "-XX:-UseTransparentHugePages");

  private String released = "";
  private String peer = "";
  private String baseline = "";
  private String budgetBaseline = "";
  private Path work;

  private Bench() {}

  public static void main(String[] args) throws Exception {
    Bench bench = new Bench();
    List<String> words = new ArrayList<>(List.of(args));
    bench.released = take(words, "--released");
    bench.peer = take(words, "--peer");
    bench.baseline = take(words, "--baseline");
    bench.budgetBaseline = take(words, "--budget-baseline");
    String keep = take(words, "--keep");
    bench.work =
        keep.isEmpty()
            ? Files.createTempDirectory("bench")
            : Files.createDirectories(Path.of(keep));
    try {
      time(sortproof("", "--version")); // Builds the jar, so that no timed run does.
      for (String suite : words.isEmpty() ? List.of("eight") : words) {
        switch (suite) {
          case "released" -> bench.released();
          case "eight" -> bench.eight();
          case "flags" -> bench.flags();
          case "audit" -> bench.audit();
          case "stream" -> bench.stream();
          case "certify" -> bench.certify();
          case "budget" -> bench.budget();
          case "sixteen" -> bench.sixteen();
          case "scaling" -> bench.scaling();
          case "nine" -> bench.nine();
          case "ten" -> bench.ten();
          default -> throw new IllegalArgumentException("no such suite: " + suite);
        }
      }
    } finally {
      try (Stream<Path> files = keep.isEmpty() ? Files.walk(bench.work) : Stream.empty()) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static String take(List<String> words, String option) {
    int at = words.indexOf(option);
    if (at < 0) {
      return "";
    }
    words.remove(at);
    return words.remove(at);
  }

  private void released() throws Exception {
    String levels = work.resolve("n9-13.log.zst").toString();
    if (!Files.exists(Path.of(levels))) {
      time(sortproof("", "prove", "9", "--levels", "13", "-o", levels));
    }
    besideRelease("logs/n8.log.bz2", 0, 2 * ROUNDS + 1);
    besideRelease(levels, INCOMPLETE, ROUNDS);
  }

  private void besideRelease(String log, int exitCode, int rounds) throws Exception {
    List<Double> now = new ArrayList<>();
    List<Double> before = new ArrayList<>();
    while (now.size() < rounds) {
      now.add(time(sortproof("", "verify", log), exitCode));
      before.add(time(new ProcessBuilder(released, "verify", log), exitCode));
    }
    ratio("verify " + log + ", now / released", middle(now), middle(before), "at most 1.15");
  }

  /** Each setting of the launcher is set back to Java's own value, in turns with the others. */
  private void flags() throws Exception {
    String file = work.resolve("some-levels.log.zst").toString();
    Map<String, List<Double>> times = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (String flag : JAVAS_OWN) {
        double search = time(prove(flag, 9, "--levels", "12"));
        double check = time(sortproof(flag, "verify", file), INCOMPLETE);
        times.computeIfAbsent(flag, any -> new ArrayList<>()).add(search + check);
      }
    }
    double tuned = middle(times.remove(JAVAS_OWN.get(0)));
    times.forEach((flag, all) -> ratio(flag + " / ours", middle(all), tuned, "at least 1.05"));
  }

  private void eight() throws Exception {
    double ours = median(prove("", 8));
    if (!peer.isEmpty()) {
      ratio("peer / prove 8", time(new ProcessBuilder(peer, "8")), ours, "at least 22");
    }
    ratio(
        "verify n8 / bzip2 -dc",
        median(sortproof("-Xmx256m", "verify", "logs/n8.log.bz2")),
        median(new ProcessBuilder("bzip2", "-dc", "logs/n8.log.bz2")),
        "at most 1");
  }

  /** The network sorts, so explain follows it through every level. */
  private void audit() throws Exception {
    String log = "logs/n8.log.bz2";
    double verify = median(sortproof("-Xmx512m", "verify", log));
    double diagnose = median(sortproof("-Xmx512m", "diagnose", log));
    ratio("diagnose n8 / verify", diagnose, verify, "at most 3");
    double explain = median(sortproof("-Xmx512m", "explain", log, "proofs/n8.json"));
    ratio("explain n8 / verify", explain, verify, "at most 3");
  }

  /** One stream is what bzip2 writes, and cannot be cut between streams as our logs can. */
  private void stream() throws Exception {
    Path log = work.resolve("n8-one-stream.log.bz2");
    if (!Files.exists(log)) {
      String repack = "bzip2 -dc logs/n8.log.bz2 | bzip2 >\"$0.part\" && mv \"$0.part\" \"$0\"";
      time(new ProcessBuilder("sh", "-c", repack, log.toString()));
    }
    ratio(
        "verify n8, one stream / bzip2 -dc",
        median(sortproof("", "verify", log.toString())),
        median(new ProcessBuilder("bzip2", "-dc", log.toString())),
        "at most 1.2");
  }

  private void certify() throws Exception {
    String file = work.resolve("some.cert.bin.zst").toString();
    seconds("certify 9", median(sortproof("", "certify", "9", "--force", "-o", file)));
    seconds("verify it", median(sortproof("", "verify", file)));
    seconds("certify 10", median(sortproof("", "certify", "10", "--force", "-o", file)));
    seconds("verify it", median(sortproof("", "verify", file)));
    String theirs = work.resolve("baseline.bin").toString();
    ratio(
        "certify 11 --bound 34 / baseline",
        time(sortproof("-Xmx4g", "certify", "11", "--bound", "34", "--force", "-o", file)),
        time(new ProcessBuilder(baseline, "11", "34", theirs)),
        "at most 0.45");
    seconds(
        "verify it", time(sortproof("", "verify", "--json", file).redirectOutput(record("34"))));
  }

  /** The baseline kills only equal states here, since its full test is quadratic. */
  private void budget() throws Exception {
    ProcessBuilder theirs = new ProcessBuilder(budgetBaseline, "15", "4,9,14,18", "4", log(15));
    theirs.environment().put("EQUAL_ONLY", "1");
    double base = timeWithPeak("--budget-baseline", theirs);
    String question = "15 --ones 4,9,14,18 --zeros 4";
    ratio("budget / baseline", search("-Xmx4g", question), base, "at most 3");
    ratio("verify / baseline", verifyBudgets("n15"), base, "at most 1");
  }

  /** The baseline must be built with -DLAYERS=26. */
  private void sixteen() throws Exception {
    String side = "4,9,15,20,24";
    ProcessBuilder theirs = new ProcessBuilder(budgetBaseline, "16", side, side, log(16), "59");
    double base = timeWithPeak("--budget-baseline", theirs);
    String question = "16 --ones " + side + " --zeros " + side + " --size 59";
    ratio("budget / baseline", search("-Xmx2g", question), base, "at most 0.3");
    ratio("verify / baseline", verifyBudgets("n16-size59"), base, "at most 0.2");
  }

  private double search(String heap, String question) throws Exception {
    ProcessBuilder search = sortproof(heap, ("budget " + question).split(" "));
    search.command().addAll(List.of("--force", "-o", work.resolve("budgets.log.zst").toString()));
    return timeWithPeak("budget " + question, search);
  }

  private static double verifyBudgets(String name) throws Exception {
    String stored = "proofs/budgets-" + name + ".log.zst";
    return timeWithPeak("verify " + stored, sortproof("-Xmx2g", "verify", stored));
  }

  private void scaling() throws Exception {
    ProcessBuilder one = prove("", 9, "--levels", "12");
    ProcessBuilder two = prove("", 9, "--levels", "12");
    one.command().addAll(0, List.of("taskset", "-c", "0"));
    two.command().addAll(0, List.of("taskset", "-c", "0,1"));
    ratio("prove 9 --levels 12, one core / two", time(one), time(two), "at least 1.8");
  }

  private void nine() throws Exception {
    grow(prove("", 9));
    ProcessBuilder verify =
        sortproof("-Xmx2g", "verify", "--json", log(9)).redirectOutput(record("n9"));
    ratio(
        "verify n9 / zstd -dc",
        time(verify),
        time(new ProcessBuilder("zstd", "-dc", log(9))),
        "at most 4");
  }

  private void ten() throws Exception {
    grow(sortproof("", "prove", "10", "--levels", "12", "--force", "-o", log(10)));
    ProcessBuilder verify = sortproof("", "verify", "--json", log(10));
    seconds("verify it", time(verify.redirectOutput(record("n10")), INCOMPLETE));
  }

  /** Prints each level with the time and the peak resident memory so far. */
  private static double grow(ProcessBuilder command) throws Exception {
    System.out.println(String.join(" ", command.command()));
    long start = System.nanoTime();
    Process process = command.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    try (BufferedReader lines = process.errorReader()) {
      lines
          .lines()
          .filter(line -> !line.contains("%)"))
          .forEach(
              line ->
                  System.out.printf(
                      Locale.ROOT,
                      "  %7.1f s %9s  %s%n",
                      since(start),
                      peak(process),
                      line.replaceFirst("^\\[.*?] ", "")));
    }
    expect(0, process.waitFor(), command);
    seconds("  in all", since(start));
    return since(start);
  }

  /** Times a command, and prints its peak resident memory as last seen while it ran. */
  private static double timeWithPeak(String name, ProcessBuilder command) throws Exception {
    command.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    long start = System.nanoTime();
    Process process = command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    String peak = "";
    while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
      String now = peak(process);
      peak = now.isEmpty() ? peak : now;
    }
    double time = since(start);
    expect(0, process.exitValue(), command);
    System.out.println(name + ": peak memory " + peak);
    return time;
  }

  private static String peak(Process process) {
    try (Stream<String> status =
        Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
      return status
          .filter(line -> line.startsWith("VmHWM"))
          .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024 + " MB")
          .findFirst()
          .orElse("");
    } catch (IOException | RuntimeException e) {
      return ""; // The process has ended.
    }
  }

  private File record(String name) {
    return work.resolve(name + ".json").toFile();
  }

  private String log(int channels) {
    return work.resolve("n" + channels + ".log.zst").toString();
  }

  private ProcessBuilder prove(String javaOptions, int channels, String... more) {
    String file = more.length == 0 ? log(channels) : work.resolve("some-levels.log.zst").toString();
    ProcessBuilder command =
        sortproof(javaOptions, "prove", Integer.toString(channels), "--force", "-o", file);
    command.command().addAll(List.of(more));
    return command;
  }

  private static ProcessBuilder sortproof(String javaOptions, String... args) {
    ProcessBuilder command = new ProcessBuilder("./sortproof");
    command.command().addAll(List.of(args));
    command.environment().put("JAVA_OPTS", javaOptions);
    return command;
  }

  private static double median(ProcessBuilder command) throws Exception {
    List<Double> times = new ArrayList<>();
    while (times.size() < ROUNDS) {
      times.add(time(command));
    }
    return middle(times);
  }

  private static double middle(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }

  private static double time(ProcessBuilder command) throws Exception {
    return time(command, 0);
  }

  private static double time(ProcessBuilder command, int exitCode) throws Exception {
    if (command.redirectOutput() == ProcessBuilder.Redirect.PIPE) {
      command.redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
    long start = System.nanoTime();
    expect(
        exitCode,
        command.redirectError(ProcessBuilder.Redirect.DISCARD).start().waitFor(),
        command);
    return since(start);
  }

  private static void expect(int wanted, int code, ProcessBuilder command) throws IOException {
    if (code != wanted) {
      throw new IOException(command.command() + " ended with exit code " + code);
    }
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }

  private static void seconds(String name, double time) {
    System.out.printf(Locale.ROOT, "%s: %.2f s%n", name, time);
  }

  private static void ratio(String name, double above, double below, String target) {
    String format = "%s: %.2f s / %.2f s = %.2f (target: %s)%n";
    System.out.printf(Locale.ROOT, format, name, above, below, above / below, target);
  }
}
