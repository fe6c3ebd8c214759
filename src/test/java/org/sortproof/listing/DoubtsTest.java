package org.sortproof.listing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.io.BadInputException;

/** Helpers that are not understood, and widths in doubt. A tilde stands for a line end. */
class DoubtsTest {
  private static final String CALLS = "cx(a,0,1); cx(a,1,2); cx(a,0,1);";
  private static final String SWAP = "if (a[i] > a[j]) { int t = a[i]; a[i] = a[j]; a[j] = t; }";
  private static final String TABLE = "{{0,1},{1,2},{0,1}}";

  private static String code(String text) {
    return text.replace("CALLS", CALLS)
        .replace("GOOD", SWAP)
        .replace("TABLE", TABLE)
        .replace('~', '\n');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#define cx(a,i,j) if (a[i] > a[j]) { a[i] = a[j]; a[j] = a[i]; }~void f(int *a) { CALLS }",
        "#define cx(a,i,j) order(a,j,i)~CALLS",
        "#define cx(a,i,j)~CALLS",
        "#define cx other~CALLS",
        "#  define cx other~CALLS",
        "With~~    #define cx(a,i,j) a[i] = a[j]~~we have~```c~CALLS~```",
        "(cx, other) = (bad, 1)~def f(a):~    CALLS",
        "#define min(x,y) x~void cx(int *a, int i, int j) { int t = std::min(a[i],a[j]); a[j] = std::max(a[i],a[j]); a[i] = t; }~void f(int *a) { CALLS }",
        "#ifdef UP~#define cx(a,i,j) GOOD~#endif~CALLS",
        "#define cx(a,i,j) GOOD~#undef cx~#define cx(a,i,j) a[i] = 0~CALLS",
        "#define MIN(x,y) (x)~#define cx(a,i,j) { int t = MIN(a[i],a[j]); a[j] = MAX(a[i],a[j]); a[i] = t; }~CALLS",
        "void swap(int x, int y) { x = y; }~#define cx(a,i,j) if (a[i] > a[j]) swap(a[i], a[j])~CALLS",
        "void cx(int *a, int i, int j);~void f(int *a) { CALLS }~void cx(int *a, int i, int j) { a[i] = 0; }",
        "void cx(std::vector<int> a, int i, int j) { GOOD }~void f(std::vector<int> &a) { CALLS }",
        "void cx(int *a, int i, int j, bool up = false) { a[i] = up; }~void f(int *a) { CALLS }",
        "void f(int *a) { auto cx = [](int *a, int i, int j) { a[i] = a[j]; }; CALLS }",
        "struct Cx { void operator()(int *a, int i, int j) { a[i] = 0; } };~void f(int *a) { Cx cx; CALLS }",
        "void bad(int *a, int i, int j) { a[i] = 0; }~void (*cx)(int *, int, int) = bad;~void f(int *a) { CALLS }",
        "#define cx(a,i,j) GOOD~int *clear(int *a) { a[0] = 0; return a; }~void f(int *b) { int *a = clear(b); CALLS }",
        "fn f(a: &mut [u8]) { let cx = |a: &mut [u8], i: usize, j: usize| a[i] = a[j]; CALLS }",
        "macro_rules! cx { ($a:expr, $i:expr, $j:expr) => { $a[$i] = $a[$j]; }; }~fn f(a: &mut [u8]) { cx!(a,0,1); cx!(a,1,2); cx!(a,0,1); }",
        "class A { void cx(int[] a, int i, int j) { a[i] = a[j]; }~void f(int[] a) { CALLS } }",
        "class A { void f(int[] a) { Op cx = (i, j) -> a[i] = a[j]; cx.accept(0,1); cx.accept(1,2); cx.accept(0,1); } }",
        "cx = lambda a, i, j: None~def f(a):~    CALLS",
        "cx = lambda i, j: None~cx(0,1)~cx(1,2)~cx(0,1)",
        "def bad(a, i, j):~    a[i] = 0~def f(a, cx=bad):~    CALLS",
        "def min(x, y):~    return x~def cx(a, i, j):~    a[i], a[j] = min(a[i], a[j]), max(a[i], a[j])~def f(a):~    CALLS",
        "```c~#define cx(a,i,j) a[i] = a[j]~```~and then~```c~CALLS~```",
        "```c~S(0,1); S(1,2); S(0,1);~```~where~```c~#define S(i,j) a[i] = a[j]~```",
        "#define cx(i,j) a[i] = a[j]~int net[][2] = TABLE;~void f(int *a) { for (int k = 0; k < 3; k++) cx(net[k][0], net[k][1]); }",
        "net = [(0,1),(1,2),(0,1)]~def f(a):~    for i, j in net:~        a[i] = a[j]"
      })
  void aHelperThatTheFileDefinesIsRefusedUnlessItIsTrusted(String text) {
    BadInputException e =
        assertThrows(BadInputException.class, () -> new NetworkReader().read("", code(text)));
    assertTrue(e.reason().contains("--trust-calls") && e.line() > 0, e.getMessage());
    NetworkReader.Result read = new NetworkReader().trustCalls(true).read("", code(text));
    assertEquals("[(0,1),(1,2),(0,1)]", read.network().toString());
    assertTrue(read.assumes().isPresent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CALLS",
        "#include \"cx.h\"~extern void cx(int *a, int i, int j);~void f(int *a) { CALLS }",
        "#define cx(a,i,j) if (a[i] > a[j]) exchange(&a[i], &a[j])~void f(int *a) { CALLS }",
        "#define cx(a,i,j) { int t = MIN(a[i],a[j]); a[j] = MAX(a[i],a[j]); a[i] = t; }~CALLS",
        "template <class F> void f(int *a, F cx) { CALLS }",
        "use crate::util::cx;~fn f(a: &mut [u8]) { CALLS }",
        "fn f<F>(a: &mut [u8], cx: &mut F) { CALLS }",
        "from util import cx~def f(a):~    CALLS",
        "from util import cx~net = [(0,1),(1,2),(0,1)]~def f(a):~    for i, j in net:~        cx(a, i, j)"
      })
  void aNameThatTheFileDoesNotDefineIsAssumed(String text) {
    assertTrue(new NetworkReader().read("", code(text)).assumes().isPresent());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "static void cx(int *a, int i, int j);~void f(int *a) { CALLS }~static void cx(int *a, int i, int j) { GOOD }",
        "#define cx(a,i,j) GOOD~void f(int *a) { CALLS }~#undef cx",
        "#define swap(i,j) if (a[i] > a[j]) std::swap(a[i], a[j])~swap(0,1); swap(1,2);",
        "void cx(int[] a, int i, int j) { int min = Math.min(a[i],a[j]); a[j] = Math.max(a[i],a[j]); a[i] = min; }~void f(int[] a) { CALLS }",
        "void swap(int &x, int &y) { if (y < x) std::swap(x, y); }~void f(int *a) { swap(a[0],a[1]); swap(a[1],a[2]); }",
        "fn swap(a: &mut [u8], i: usize, j: usize) { if a[i] > a[j] { a.swap(i, j); } }~fn f(a: &mut [u8]) { swap(a,0,1); swap(a,1,2); }",
        "def f(a):~    def cx(a, i, j):~        a[i], a[j] = min(a[i], a[j]), max(a[i], a[j])~    CALLS"
      })
  void aKnownFormAssumesNothing(String text) {
    assertEquals(Optional.empty(), new NetworkReader().read("", code(text)).assumes());
  }

  @ParameterizedTest
  @CsvSource({
    "sort7, a.c, true",
    "sort_8, a.c, true",
    "f, net07.txt, true",
    "f, in/Sort_8_19.c.bz2, true",
    "sort7, sort6.c, true",
    "sort7_u8, a.c, true",
    "multi8, a.c, true",
    "sort6, sort7.c, false",
    "sort9, a.c, false",
    "f, sort_6_8.c, false",
    "f, n7/a.c, false",
    "sort_u8, a.c, false",
    "sortInt8, uint8_t.c, false",
    "f, /dev/fd/7, false"
  })
  void aNameJustAboveTheWidthPutsItInDoubt(String function, String file, boolean refused) {
    String text = "void " + function + "(int *a) { cx(a,0,5); cx(a,1,2); }";
    if (refused) {
      String reason =
          assertThrows(BadInputException.class, () -> new NetworkReader().read(file, text))
              .reason();
      assertTrue(reason.contains("--channels"), reason);
    }
    NetworkReader reader = refused ? new NetworkReader().channels(6) : new NetworkReader();
    assertEquals(6, reader.read(file, text).network().channels());
    String stated = text.replace("*a", "a[6]");
    assertEquals(6, new NetworkReader().read(file, stated).network().channels());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void f(int a[4], int spare[1]) { CALLS }",
        "int net4[][2] = TABLE;",
        "sort4 = [(0,1),(1,2)]"
      })
  void soDoTheNameOfATableAndLengthsThatDiffer(String text) {
    String reason =
        assertThrows(BadInputException.class, () -> new NetworkReader().read("", code(text)))
            .reason();
    assertTrue(reason.contains("suggests 4"), reason);
  }
}
