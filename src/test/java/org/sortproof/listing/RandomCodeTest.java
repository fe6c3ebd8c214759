package org.sortproof.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortproof.Run;
import org.sortproof.io.BadInputException;
import org.sortproof.network.Network;

/**
 * Random helpers and tables, right and wrong, are compiled and run on every 0-1 input. The reader
 * must give the network that ran, or refuse, unless the helper calls a name that the file does not
 * define.
 */
class RandomCodeTest {
  private static final int CASES = 400;
  private static final List<String> PAIRS = List.of("0, 1", "2, 3", "0, 2", "1, 3", "1, 2");

  private final Random random = new Random(24);

  @TempDir Path folder;

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The first choice, or now and then another. */
  private String mostly(String usual, String... others) {
    return random.nextInt(5) > 0 ? usual : any(others);
  }

  private String test(String x, String y) {
    return any("%1$s %3$s %2$s", "%2$s %3$s %1$s").formatted(x, y, any("<", ">", "<=", ">="));
  }

  /** The five comparators, each written by a format, and one of them perhaps switched off. */
  private String lines(String format, String... disablers) {
    List<String> lines = new ArrayList<>();
    for (String pair : PAIRS) {
      lines.add(format.formatted((Object[]) pair.split(", ")));
    }
    int at = random.nextInt(lines.size());
    lines.set(at, mostly("%s", disablers).formatted(lines.get(at)));
    return String.join("\n", lines) + "\n";
  }

  /** A body in which P and Q stand for the two values. */
  private String cBody() {
    String swap =
        mostly(
            any("int t = P; P = Q; Q = t;", "int t = Q; Q = P; P = t;"),
            "int t = P; Q = P; P = t;",
            "P = Q; Q = P;",
            "P, Q = Q, P;",
            "EXCHANGE(P, Q);");
    String test = test("P", "Q");
    String copies = test("x", "y");
    String low = any("MIN", "MAX");
    String high = mostly(low.equals("MIN") ? "MAX" : "MIN", low);
    return any(
        mostly("if (%s) { %s }", "if (!(%s)) { %s }", "if (%s); { %s }", "if (!%s) { %s }")
            .formatted(test, swap),
        "if (%s) { %s }".formatted(test, swap),
        "int t = 0; if (%s) t = P; P = Q; Q = t;".formatted(test),
        "int x = P, y = Q; P = %s ? %s; Q = %s ? %s;"
            .formatted(copies, any("x : y", "y : x"), copies, any("x : y", "y : x")),
        "int x = P; int y = Q; if (%s) { P = y; Q = %s; }".formatted(copies, mostly("x", "y")),
        "int t = %s ? P : Q; Q = %s ? Q : P; P = t;".formatted(test, mostly(test, test("P", "Q"))),
        "int x = %s(P, Q), y = %s(P, Q); %s"
            .formatted(low, high, any("P = x; Q = y;", "P = y; Q = x;")),
        "P = %s(P, Q); Q = %s(P, Q);".formatted(low, high));
  }

  private String cCase() {
    String[] off = {
      "#if 0\n%s\n#endif",
      "#ifdef FULL\n%s\n#endif",
      "# if 1 - 1\n%s\n# endif",
      "// %s",
      "/* %s */",
      "// old \\\n%s"
    };
    if (random.nextInt(5) == 0) {
      return "static const int net[][2] = {\n" + lines("{%s, %s},", off) + "};\n";
    }
    String[] kind =
        any(
                "#define CX(i, j) { @ }|v[i]|v[j]|CX(%s, %s);",
                "#define CX(a, b) do { @ } while (0)|(a)|(b)|CX(v[%s], v[%s]);",
                "void CX(int *w, int i, int j) { @ }|w[i]|w[j]|CX(v, %s, %s);",
                "void CX(int *w, int j, int i) { @ }|w[i]|w[j]|CX(v, %s, %s);",
                "void CX(int *a, int *b) { @ }|*a|*b|CX(&v[%s], &v[%s]);",
                "void CX(int *a, int *b) { @ }|*b|*a|CX(v + %s, v + %s);",
                "void CX(int a, int b) { @ }|a|b|CX(v[%s], v[%s]);")
            .split("\\|", -1);
    String helper = kind[0].replace("@", cBody().replace("P", kind[1]).replace("Q", kind[2]));
    return helper + "\nvoid run(int v[4]) {\n" + lines(kind[3], off) + "}\n";
  }

  private String pythonCase() {
    String[] off = {"    '''\n%s\n    '''", "    \"\"\"%s\"\"\"", "#%s"};
    if (random.nextInt(5) == 0) {
      String[] brackets = mostly("[ ]", "( )", "{ }", "set([ ])").split(" ", -1);
      return "net = " + brackets[0] + "\n" + lines("    (%s, %s),", "#%s") + brackets[1] + "\n";
    }
    String low = any("min", "max");
    String high = mostly(low.equals("min") ? "max" : "min", low);
    String swap = mostly(any("P, Q = Q, P", "t = P; P = Q; Q = t"), "P = Q; Q = P", "P, Q = P, Q");
    String body =
        any(
            "if %s%s:\n        %s".formatted(any("", "not "), test("P", "Q"), swap),
            "if %s:\n        t = P\n        P = Q\n%sQ = t"
                .formatted(test("P", "Q"), " ".repeat(8)),
            "t = P\n    if %s:\n        P = Q\n    Q = t".formatted(test("P", "Q")),
            "%s %s(P, Q), %s(Q, P)".formatted(mostly("P, Q =", "return"), low, high),
            "P = %s(P, Q)\n    Q = %s(P, Q)".formatted(low, high));
    String[] kind =
        mostly(
                any("v, i, j|v[i]|v[j]|cx(v, %s, %s)", "v, j, i|v[i]|v[j]|cx(v, %s, %s)"),
                "a, b|a|b|cx(v[%s], v[%s])",
                "a, b|a|b|v[%1$s], v[%2$s] = cx(v[%1$s], v[%2$s])")
            .split("\\|", -1);
    if (kind[3].contains("=")) {
      body =
          any(
              body + "\n    return " + any("P, Q", "Q, P"),
              "return %s(P, Q), %s(P, Q)".formatted(low, high));
    }
    return "def cx(%s):\n    %s\n%sdef run(v):\n%s"
        .formatted(
            kind[0],
            body.replace("P", kind[1]).replace("Q", kind[2]),
            mostly("", "def min(a, b):\n    return a\n", "cx = lambda *all: all[-2:]\n"),
            lines("    " + kind[3], off));
  }

  @Test
  void c() throws IOException, InterruptedException {
    Run.assumeInstalled("cc");
    List<String> cases = new ArrayList<>();
    StringBuilder all = new StringBuilder("#include <stdio.h>\n");
    all.append(
        """
        #define MIN(a, b) ((a) < (b) ? (a) : (b))
        #define MAX(a, b) ((a) < (b) ? (b) : (a))
        #define EXCHANGE(a, b) a = b
        static void show(void (*network)(int *)) {
          for (int input = 0; input < 16; input++) {
            int v[] = {input & 1, input >> 1 & 1, input >> 2 & 1, input >> 3};
            network(v);
            printf("%d%d%d%d", v[0], v[1], v[2], v[3]);
          }
          puts("");
        }
        """);
    StringBuilder main = new StringBuilder("int main(void) {\n");
    for (int i = 0; i < CASES; i++) {
      String code = cCase();
      String driver =
          """
          void run(int *v) {
            for (unsigned k = 0; k < sizeof net / sizeof *net; k++) {
              int x = v[net[k][0]], y = v[net[k][1]];
              v[net[k][0]] = MIN(x, y), v[net[k][1]] = MAX(x, y);
            }
          }
          """;
      cases.add(code);
      all.append((code.contains("run") ? code : code + driver).replaceAll("run|net|CX", "$0_" + i));
      main.append("show(run_").append(i).append(");\n");
    }
    Files.writeString(folder.resolve("all.c"), all + "" + main + "}\n");
    run("cc", "-w", "all.c", "-o", "all");
    compare(cases, run(folder.resolve("all").toString()));
  }

  @Test
  void python() throws IOException, InterruptedException {
    Run.assumeInstalled("python3");
    List<String> cases = Collections.nCopies(CASES, 0).stream().map(i -> pythonCase()).toList();
    Files.writeString(folder.resolve("cases"), String.join("\f", cases));
    String driver =
        """
        for code in open("cases").read().split("\\f"):
            names = {}
            exec(code, names)
            for bits in range(16):
                v = [bits >> i & 1 for i in range(4)]
                for i, j in names.get("net", []):
                    v[i], v[j] = sorted((v[i], v[j]))
                names.get("run", len)(v)
                print(*v, sep="", end="")
            print()
        """;
    compare(cases, run("python3", "-c", driver));
  }

  private List<String> run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), printed);
    return printed.lines().toList();
  }

  private static void compare(List<String> cases, List<String> ran) {
    List<String> answers = new ArrayList<>();
    for (int i = 0; i < CASES; i++) {
      try {
        NetworkReader.Result read = new NetworkReader().read("", cases.get(i));
        Network network = read.network();
        if (read.assumes().isPresent()) {
          assertTrue(cases.get(i).matches("(?s).*(?:MIN|MAX|EXCHANGE).*"), cases.get(i));
        } else {
          String outputs =
              LongStream.range(0, 16)
                  .mapToObj(input -> network.show(network.apply(input)))
                  .collect(Collectors.joining());
          assertEquals(ran.get(i), outputs, cases.get(i));
        }
        boolean rising = network.comparators().get(0).min() < network.comparators().get(0).max();
        answers.add(read.assumes().isPresent() ? "assumes" : rising ? "rises" : "falls");
      } catch (BadInputException e) {
        answers.add("refuses");
      }
    }
    // A reader that always assumed or refused would pass the rest.
    for (String answer : List.of("rises", "falls", "refuses")) {
      assertTrue(Collections.frequency(answers, answer) >= 5, answer);
    }
  }
}
