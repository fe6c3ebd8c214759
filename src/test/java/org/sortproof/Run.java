package org.sortproof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sortproof.cli.Main;

/** What a command did. */
public record Run(int code, String out, String err) {
  public static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  public static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int code =
        Main.run(words, new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8));
    assertFalse(err.toString(UTF_8).contains("\tat "), "a stack trace");
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The command in a JVM of its own. */
  public static ProcessBuilder process(List<String> jvmOptions, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  public static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  public JsonObject json() {
    assertEquals(1, out.lines().count(), out + err);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** Asserts the exit code, and words on either stream. */
  public Run expect(int exitCode, String words) {
    assertEquals(exitCode, code, out + err);
    assertTrue((out + err).contains(words), out + err);
    return this;
  }

  public static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** Skips a test that needs a program which this machine lacks. Under .ci/run, it fails. */
  public static void assumeInstalled(String program) {
    if (System.getenv("SORTPROOF_ALL_TOOLS") != null) {
      assertTrue(isInstalled(program), program + " is not installed");
    }
    assumeTrue(isInstalled(program), program + " is not installed");
  }
}
