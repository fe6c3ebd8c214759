package org.sortproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.Run;

class NetworkCommandsTest {
  @TempDir Path folder;

  private static Run network(String text, String command, Object... options) {
    return Run.withInput(
        text.replace("|", "\n").getBytes(UTF_8),
        Stream.concat(Stream.of("network", command, "-"), Stream.of(options)).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[(0,1),(2,3)]|[(0,2),(1,3)]|[(1,2)]",
        "(1,2);(3,4);(1,3);(2,4);(2,3)",
        "0:1,2:3|0:2,1:3|1:2",
        "[c(0,1),c(2,3),c(0,2),c(1,3),c(1,2)].",
        "Inputs: 4||0 1|2 3||0 2|1 3||1 2",
        "{\"N\": 4, \"nw\": [[0,1],[2,3],[0,2],[1,3],[1,2]]}"
      })
  void formatsAreToldByContent(String text) {
    network(text, "check").expect(0, "sorts: 4 channels, 5 comparators, depth 3");
  }

  @Test
  void ourOwnResultsAreReadBack() {
    Run.of("network", "check", "proofs/n9.json").expect(0, "sorts: 9 channels, 25 comparators");
    Run.of("network", "check", "proofs/sat-7-15.json").expect(2, "no list of comparators");
    for (Run result :
        List.of(
            Run.of("prove", 3, "-o", folder.resolve("log"), "--json"),
            Run.of("verify", folder.resolve("log"), "--json"),
            Run.of("sat", 3, 3, "--json"),
            Run.of("network", "find", 3, "--json"),
            Run.of("network", "convert", "proofs/n3.json", "--to", "c", "--json"),
            Run.of("network", "draw", "proofs/n3.json", "--json"))) {
      Run.withInput(result.out().getBytes(UTF_8), "network", "check", "-")
          .expect(0, "sorts: 3 channels, 3 comparators");
    }
    network("{\"channels\":2,\"size\":4,\"satisfiable\":true,\"network\":[[0,1]]}", "check")
        .expect(0, "1 comparator");
  }

  @Test
  void whatIsAssumedIsSaid() {
    network("(1,2)", "check").expect(0, "count from 1");
    network("(1,2)", "check", "--base", 0).expect(1, "3 channels");
    network("0 1 2 3|0 2 1 3|1 2", "check").expect(2, "--format layers");
    network("0 1 2 3|0 2 1 3|1 2", "check", "--format", "layers").expect(0, "sorts");
  }

  @Test
  void anUpsideDownComparatorIsTurnedOverOnlyOnRequest() {
    network("[(1,0)]", "check", "--json").expect(1, "\"counterexample\":");
    assertEquals(
        "0:1\n",
        network("[(1,0),(1,0)]", "convert", "--untangle", "--remove-redundant", "--to", "cn")
            .out());
  }

  @Test
  void survivorsAreCheckedOneByOne() {
    String survivors = Run.of("verify", "logs/n4.log.bz2", "--survivors", 4).out();
    network(survivors, "check").expect(2, "--each");
    network("0:1,0:1|0:1,1:2", "check", "--each").expect(1, "--channels gives all the same");
    network(survivors, "check", "--each", "--join").expect(2, "opposites");
    Run each = network(survivors, "check", "--each", "--json").expect(1, "\"line\":2");
    assertEquals(survivors.lines().count(), each.out().lines().count());
    assertFalse(each.out().contains("\"sorts\":true"));
  }

  @Test
  void aFileOfManyNetworksMayBeLongerThanOne() {
    String text =
        ("[(0,1),(1,2),(0,1)]" + " ".repeat(1 << 16) + "|# next||").repeat(17) + "[(1,2)]";
    network(text, "check").expect(2, "limit");
    Run each = network(text, "check", "--each").expect(1, "line 52: does not sort: 3 channels");
    assertEquals(18, each.out().lines().count());
  }

  @Test
  void aFlawedNetworkSpoilsNoOther() {
    network("[(0,1),(1|[(0,1),(1,2),(0,1)]", "check", "--each").expect(2, "line 2: sorts");
    assertEquals("", network("[|(0,1),|(1,2),|(0,1)", "check", "--each").expect(2, "closed").out());
    network("[(0,1),(1,1)]|[(0,1),(1,2),(0,1)]", "check", "--each").expect(2, "line 2: sorts");
    network(
            "#[inline(never)]|fn f() { s(0,1); s(1,2); s(0,1); }|fn g() { loop { s(0,1); } }",
            "check",
            "--each")
        .expect(2, "(f): sorts");
  }

  @Test
  void theExitCodeFollowsTheMedian() {
    String median = "(0,1),(2,3),(0,2),(1,3)";
    network(median, "check").expect(1, "does not sort");
    network(median, "check", "--median", "--json").expect(0, "\"median\":true");
    network("(0,1),(1,2)", "check", "--median", "--json").expect(1, "\"medianCounterexample\":");
  }

  @Test
  void theAnswerSaysWhatItAssumesOfCode() {
    String calls = "S(0,1); S(1,2); S(0,1);";
    String helper = "#define S(i,j) if (a[j] < a[i]) std::swap(a[i], a[j])|";
    assertTrue(network(calls, "check", "--quiet").out().contains("depth 3; assumes that each S("));
    network(calls, "check", "--json").expect(0, "\"assumes\":\"each S(");
    assertFalse(network(helper + calls, "check", "--json").out().contains("assumes"));
    network(helper.replace("std::", "") + calls, "check", "--json").expect(0, "\"assumes\":");
    network(helper.replace('<', '>') + calls, "check").expect(1, "sorts in reverse");
    network("int n[][2] = {{0,1},{1,2},{0,1}};|void f() { run(n); }", "check", "--json")
        .expect(0, "\"assumes\":");
  }

  @ParameterizedTest
  @ValueSource(strings = {"T &x0, T &x1, T &x2", "T &x1, T &x2, T &x3"})
  void aParameterThatNoCallNamesIsAChannel(String parameters) {
    network("void f(" + parameters + ") { S(x1, x2); }", "check").expect(1, "3 channels");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "int m = w[1]; @ S(w[%d],w[%d]); @ return m; @ 2",
        "int m = w[1]; @ S(%d,%d); @ return m; @ 2",
        "int m = w[1]; @ S(w[%d],w[%d]); @ m = w[1]; return m; @ 0",
        "int m = w[1]; @ S(w[%d],w[%d]); @ return w[1]; @ 0",
        "int x1 = w[1]; @ S(w[%d],w[%d]); @ return x1; @ 2",
        "int x0 = w[0], x1 = w[1], x2 = w[2]; @ S(x%d,x%d); @ return x1; @ 0",
        "int x0 = w[0], x1 = w[1], x2 = w[2]; @ S(%d,%d); @ return x1; @ 0",
        "int x0 = w[0], x1 = w[1], x2 = w[2]; @ S(x%d,x%d); @ return w[1]; @ 2",
        "int x0 = w[0], x1 = w[1], x2 = w[2]; @ S(x%d,x%d); @ w[1] = x1; return w[1]; @ 0"
      })
  void aMedianIsNoCopyFromBeforeTheCalls(String before, String call, String after, int code) {
    String calls = call.formatted(0, 1) + call.formatted(1, 2) + call.formatted(0, 1);
    String text = "int f(int *w) { " + before + calls + after + " }";
    assertEquals(code, network(text, "check", "--median").code());
  }

  @ParameterizedTest
  @CsvSource({
    "return w[1], 0",
    "return (w[1]), 0",
    "return w[2], 2",
    "*out = w[0], 2",
    "return *w, 2",
    "return w[1] + 1, 2"
  })
  void aMedianMustBeWhatIsReturned(String ending, int code) {
    String text = "int f(int *w) { S(w[0],w[1]); S(w[1],w[2]); S(w[0],w[1]); " + ending + "; }";
    assertEquals(code, network(text, "check", "--median").code());
    network(text, "check").expect(0, "sorts");
  }

  @Test
  void aDispatcherSpoilsNoNetwork() {
    String header =
        "void sort3(int *a) { S(0,1); S(1,2); S(0,1); }|"
            + "void sort(int *a, int n) { switch (n) { case 2: S(0,1); break; case 3: sort3(a); @ } }";
    network(header.replace("@", ""), "check", "--each").expect(0, "(sort3): sorts");
    network(header.replace("@", "case 4: S(0,1); S(2,3);"), "check", "--each")
        .expect(1, "(sort): does not sort");
  }

  @Test
  void aNearMissIsNamed() {
    network("(1,0),(2,1),(1,0)", "check").expect(1, "sorts in reverse");
    network("(0,1),(2,1),(0,1)", "check", "--json").expect(1, "\"sortsTurnedOver\":true");
    network("(1,0),(0,2),(1,0)", "check", "--json").expect(1, "\"sortsUntangled\":true");
    assertFalse(network("(1,0),(2,1)", "check", "--json").out().matches("(?s).*\"sorts[A-Z].*"));
  }

  @Test
  void anAnswerIsPrintedBeforeTheNextFileIsRead() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<String> seen = new ArrayList<>();
    InputStream second =
        new InputStream() {
          @Override
          public int read() {
            seen.add(out.toString(UTF_8));
            return -1;
          }
        };
    String[] words = {"network", "check", "proofs/network10.json", "-"};
    Main.run(words, second, out, new PrintStream(OutputStream.nullOutputStream(), true, UTF_8));
    assertTrue(seen.get(0).contains("sorts: 10 channels"), seen.get(0));
  }

  @Test
  void aDrawingKeepsTheLayersOfItsFile() {
    String together = network("[(0,1),(2,3)]|[(1,2)]", "draw").out();
    assertEquals(together, network("(0,1),(2,3),(1,2)", "draw").out());
    String apart = network("[(0,1)]|[(2,3)]|[(1,2)]", "draw").out();
    assertTrue(apart.indexOf('\n') > together.indexOf('\n'), apart);
  }

  @ParameterizedTest
  @ValueSource(strings = {"draw", "convert"})
  void noOutputReplacesItsInput(String command) throws IOException {
    Path file = Files.writeString(folder.resolve("net.txt"), "0:1 # mine");
    assertEquals(2, Run.of("network", command, file, "-o", file, "--force").code());
    assertEquals("0:1 # mine", Files.readString(file));
  }

  @Test
  void noTextOfTheInputGoesIntoCode() {
    String hostile = "{\"*/ evil(); /*\": [[0,1]], \"name\": \"evil\"}";
    assertFalse(network(hostile, "convert", "--to", "c").expect(0, "sort2").out().contains("evil"));
    network("0:1", "convert", "--to", "c", "--name", "f(); g").expect(2, "name");
  }

  @Test
  void badTextIsBlamedOnItsLine() {
    network("[(0,1)]|[(2,2)]", "check").expect(2, "standard input:2: comparator 2");
    network("[(0,1)]|[(0,99999999999)]", "check").expect(2, "limit");
    network("", "check").expect(2, "no comparators");
  }

  @Test
  void drawingsMarkRedundantComparators() {
    assertEquals(2, network("0:1,0:1", "draw").out().chars().filter(mark -> mark == '○').count());
    network("0:1,0:1", "draw", "--to", "svg").expect(0, "class=\"redundant\"");
    network("0:1,0:1", "draw", "--to", "tikz").expect(0, "dashed");
    assertFalse(network("0:1", "draw", "--to", "tikz").out().contains("dashed"));
  }

  @Test
  void subsumesGivesAWitnessOrSaysThereIsNone() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "0:2");
    network("0:1,1:2", "subsumes", other).expect(0, "witness [");
    network("0:1,0:1", "subsumes", Files.writeString(other, "0:1,1:2")).expect(1, "no witness");
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,1", "9,25", "10,29", "11,35", "12,39"})
  void findReachesTheOptimalSizes(int channels, int size) {
    Run found = Run.of("network", "find", channels, "--to", "json");
    network(found.out(), "check", "--json").expect(0, "\"size\":" + size + ",");
  }
}
