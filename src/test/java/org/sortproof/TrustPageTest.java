package org.sortproof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.io.Folders;

/** Holds the lists and the counts of docs/trust.md to the source. */
class TrustPageTest {
  private static final Path SOURCE = Path.of("src/main/java/org/sortproof");

  /** The files that each row of a section's table names in its first code cell, and its count. */
  private static Map<List<Path>, Integer> rows(String heading) throws IOException {
    String page = Files.readString(Path.of("docs/trust.md"));
    String section = page.split("## " + heading + "\n")[1].split("\n## ")[0];
    Map<List<Path>, Integer> rows = new LinkedHashMap<>();
    for (MatchResult row :
        Pattern.compile("\\| (`[^|]*) \\| ([0-9,]+) \\|").matcher(section).results().toList()) {
      List<Path> files =
          Pattern.compile("`([^`]+)`")
              .matcher(row.group(1))
              .results()
              .flatMap(name -> files(name.group(1)))
              .toList();
      rows.put(files, Integer.parseInt(row.group(2).replace(",", "")));
    }
    return rows;
  }

  private static Stream<Path> files(String name) {
    return name.endsWith("/")
        ? Folders.files(SOURCE.resolve(name)).stream()
            .filter(file -> !file.endsWith("package-info.java"))
        : Stream.of(SOURCE.resolve(name + ".java"));
  }

  private static int count(List<Path> files) throws IOException {
    int lines = 0;
    for (Path file : files) {
      lines +=
          (int)
              Files.readAllLines(file).stream()
                  .filter(line -> !line.matches("\\s*(|/?\\*.*|//.*|import .*)"))
                  .count();
    }
    return lines;
  }

  private static Set<Path> listed(String... headings) throws IOException {
    Set<Path> files = new TreeSet<>();
    for (String heading : headings) {
      rows(heading).keySet().forEach(files::addAll);
    }
    return files;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The kernels",
        "From a kernel to the verdict",
        "From a kernel to a table, or to a prefix",
        "That every proof was checked"
      })
  void everyCountIsTodays(String heading) throws IOException {
    Map<List<Path>, Integer> counted = new LinkedHashMap<>();
    for (List<Path> files : rows(heading).keySet()) {
      counted.put(files, count(files));
    }
    assertFalse(counted.isEmpty());
    assertEquals(counted, rows(heading));
  }

  @Test
  void everyKernelIsListed() throws IOException {
    assertEquals(files("kernel/").collect(Collectors.toSet()), listed("The kernels"));
  }

  @Test
  void thePathToTheVerdictHasTheLinesThatThePageSays() throws IOException {
    int lines = count(List.copyOf(listed("From a kernel to the verdict")));
    assertTrue(
        Files.readString(Path.of("docs/trust.md")).contains(lines + " lines in all"),
        lines + " lines");
  }

  @Test
  void nothingThatMakesAVerdictOrTakesAFileInIsLeftOut() throws IOException {
    Set<Path> listed =
        listed(
            "From a kernel to the verdict",
            "From a kernel to a table, or to a prefix",
            "That every proof was checked");
    assertEquals(
        List.of(),
        Stream.of("audit/", "intake/", "check/", "cli/VerifyCommand", "cli/Job", "cli/Main")
            .flatMap(TrustPageTest::files)
            .filter(file -> !listed.contains(file))
            .toList());
  }
}
