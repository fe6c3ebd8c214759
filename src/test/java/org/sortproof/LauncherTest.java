package org.sortproof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.io.Launcher;

/** The script {@code sortproof}, in a project of its own whose jar runs {@link Echo}. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final List<String> VARIABLES =
      List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  @TempDir Path root;
  private Path jar;

  /** Prints its process, arguments and input, and exits as a rejection does. */
  public static final class Echo {
    public static void main(String[] args) throws IOException {
      Launcher.endTrial();
      OutputStream out = Launcher.standardOutput();
      out.write(
          ("pid " + ProcessHandle.current().pid() + " " + List.of(args) + " ").getBytes(UTF_8));
      System.in.transferTo(out);
      System.gc();
      System.exit(1);
    }
  }

  @BeforeEach
  void makeProject() throws IOException {
    Files.copy(Path.of("sortproof"), root.resolve("sortproof"), StandardCopyOption.COPY_ATTRIBUTES);
    for (String folder : List.of("grammar", "src/main", "target")) {
      Files.createDirectories(root.resolve(folder));
    }
    Files.createFile(root.resolve("pom.xml"));
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.MAIN_CLASS, Echo.class.getName());
    main.put(
        Attributes.Name.CLASS_PATH,
        Echo.class.getProtectionDomain().getCodeSource().getLocation()
            + " "
            + Launcher.class.getProtectionDomain().getCodeSource().getLocation());
    jar = root.resolve("target/sortproof.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private Run launch(Map<String, String> variables, String... before) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(before), Stream.of("./sortproof", "a *", "")).toList());
    VARIABLES.forEach(builder.environment()::remove);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(variables);
    Path err = root.resolve("err");
    Process process =
        builder
            .directory(root.toFile())
            .redirectInput(Files.writeString(root.resolve("in"), "input").toFile())
            .redirectError(err.toFile())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(
        process.waitFor(), out.replace("pid " + process.pid(), "same pid"), Files.readString(err));
  }

  /** The JVM is the launcher's own process, so it gets every signal, even KILL. */
  private static void expectEcho(Run run) {
    assertEquals("1 same pid [a *, ] input", run.code() + " " + run.out(), run.err());
  }

  private String script(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + text + "\n").toFile().setExecutable(true));
    return file.getParent().toString();
  }

  @Test
  void theProgramTakesTheLaunchersPlace() throws Exception {
    expectEcho(launch(Map.of()));
  }

  /** Copies the launcher and the jar into a folder, whose name is given as printf takes it. */
  private Run launchInstalled(String folder, String bin, String lib, String then) throws Exception {
    String install =
        """
        d=$(printf '%s') && mkdir -p "$d/%s" "$d/%s" && cp sortproof "$d/%2$s" &&
        cp target/sortproof.jar "$d/%3$s" && %s && shift && exec "$d/%2$s/sortproof" "$@"
        """;
    return launch(
        Map.of("LC_ALL", "C"), "sh", "-c", install.formatted(folder, bin, lib, then), "sh");
  }

  @Test
  void anInstalledJarNeedsNoCheckout() throws Exception {
    expectEcho(launchInstalled("release", "bin", "lib", ":"));
    expectEcho(launchInstalled("beside", ".", ".", ":"));
    launchInstalled("lost", "bin", "elsewhere", ":").expect(4, "no sortproof.jar");
    launchInstalled("cut", "bin", "lib", "echo >cut/lib/sortproof.jar")
        .expect(4, "could not start");
  }

  @Test
  void noPlaceMakesAFailurePassForARejection() throws Exception {
    launchInstalled("a:b", "bin", "lib", ":").expect(4, "colon");
    launchInstalled("gone", "bin", "lib", "d=$PWD/$d && mkdir x && cd x && rmdir ../x")
        .expect(4, "sortproof: ");
    for (String name : List.of("caf\\303\\251", "caf\\351")) {
      Run run = launchInstalled(name, "bin", "lib", ":");
      assertTrue(run.code() == 4 || run.out().startsWith("same pid"), run.toString());
      // Java itself may be unable to name this folder, and so to remove it.
      new ProcessBuilder("sh", "-c", "rm -r caf*").directory(root.toFile()).start().waitFor();
    }
  }

  @Test
  void aClosedInputCannotBeReadAndCrashesNothing() throws Exception {
    launch(Map.of(), "sh", "-c", "exec \"$@\" <&-", "sh").expect(1, "Bad file descriptor");
  }

  @Test
  void theScriptCanBeRead() throws IOException {
    assertTrue(Files.readAllLines(Path.of("sortproof")).size() <= 90);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theUsersOptionsWinAndWhatTheyPrintGoesToStandardError(int variable) throws Exception {
    String options =
        "-verbose:gc -verbose:class -Xlog:gc*:stdout -XX:+PrintFlagsFinal -XX:MaxRAMPercentage=12";
    Run run = launch(Map.of(VARIABLES.get(variable), options));
    expectEcho(run);
    assertTrue(run.err().contains("Pause Full") && run.err().contains("Using Parallel"));
    assertTrue(run.err().matches("(?s).* MaxRAMPercentage += 12\\..*"));
  }

  @Test
  void aDescriptorOfTheCallersIsLeftAlone() throws Exception {
    Run run =
        launch(
            Map.of("JAVA_OPTS", "-XshowSettings:properties"),
            "sh",
            "-c",
            "exec \"$@\" 3<in 4>other",
            "sh");
    expectEcho(run.expect(1, "sortproof.output = 5"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void optionsMayChooseACollectorButNotStopTheStart(int variable) throws Exception {
    expectEcho(launch(Map.of(VARIABLES.get(variable), "-XX:+UseSerialGC")));
    launch(Map.of(VARIABLES.get(variable), "-Xmx1q"))
        .expect(4, "-Xmx1q")
        .expect(4, "could not start");
  }

  @Test
  void aCollectorMayBeChosenInAFile() throws Exception {
    Files.writeString(root.resolve("options"), "-XX:+UseG1GC");
    expectEcho(launch(Map.of("JAVA_OPTS", "@options")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Xmx1g",
        "-Xmx1k",
        "-javaagent:absent.jar",
        "-version",
        "--dry-run",
        "-XX:+PrintFlagsInitial",
        "-Xlog:help",
        "@options"
      })
  void nothingThatKeepsTheProgramFromRunningPassesForAVerdict(String option) throws Exception {
    Files.writeString(root.resolve("options"), "--version");
    assertEquals("", launch(Map.of("JAVA_OPTS", option)).expect(4, "JAVA_OPTS").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_OPTS", "_JAVA_OPTIONS"})
  void runningOutOfMemoryIsLeftToTheProgram(String variable) throws Exception {
    Run run = launch(Map.of(variable, "-XX:+ExitOnOutOfMemoryError -XX:+PrintFlagsFinal"));
    assertTrue(run.err().matches("(?s).* ExitOnOutOfMemoryError += false.*"));
  }

  @Test
  void onlyTheRealRunWaitsForADebugger() throws Exception {
    script("jdk/bin/java", "echo \"$@\" | grep -o 'jdwp[^ ]*' >>starts; exit 42");
    launch(Map.of("JAVA_HOME", root + "/jdk", "JAVA_OPTS", "-agentlib:jdwp=server=y"));
    assertEquals(
        "jdwp=server=y,suspend=n\njdwp=server=y\n", Files.readString(root.resolve("starts")));
  }

  @Test
  void tooLittleAddressSpaceIsAFailure() throws Exception {
    launch(Map.of(), "sh", "-c", "ulimit -v 200000; exec \"$@\"", "sh")
        .expect(4, "could not start");
  }

  @Test
  void anOldJavaIsAFailure() throws Exception {
    script("jdk/bin/java", "echo UnsupportedClassVersionError >&2; exit 1");
    launch(Map.of("JAVA_HOME", root + "/jdk")).expect(4, "Java 17 or newer");
    launch(Map.of("JAVA_HOME", root + "/absent")).expect(4, "JAVA_HOME has none");
  }

  @Test
  void aCutJarIsBuiltAgain() throws Exception {
    byte[] whole = Files.readAllBytes(jar);
    Files.write(jar, Arrays.copyOf(whole, whole.length - 9));
    String path = script("bin/mvn", "exit 1") + File.pathSeparator + System.getenv("PATH");
    launch(Map.of("PATH", path)).expect(4, "the build failed");
  }

  /** Nothing here can run it, but these two faults would break it for certain. */
  @Test
  void theWindowsScriptHasItsLineEndsAndItsLabels() throws IOException {
    String text = Files.readString(Path.of("sortproof.cmd"));
    assertEquals(text.replaceAll("\r?\n", "\r\n"), text);
    assertEquals(
        text.lines().filter(line -> line.startsWith(":")).collect(Collectors.toSet()),
        text.lines()
            .filter(line -> line.contains("goto "))
            .map(line -> line.replaceAll(".*goto ", ":"))
            .collect(Collectors.toSet()));
  }
}
