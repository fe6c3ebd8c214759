package org.sortproof.listing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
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
        "int a[3];~#define cx(i,j) GOOD~void f(int *v) { cx(0,1); cx(1,2); cx(0,1); }",
        "#define cx(i,j) GOOD~void f(int *v) { int a[3]; cx(0,1); cx(1,2); cx(0,1); }",
        "#define cx(v,i,j) GOOD~cx(b,0,1); cx(b,1,2); cx(b,0,1);",
        "int a[3];~void cx(int i, int j) { GOOD }~void f(int *a) { cx(0,1); cx(1,2); cx(0,1); }",
        "def cx(i, j):~    a[i], a[j] = min(a[i], a[j]), max(a[i], a[j])~def f(a):~    cx(0,1); cx(1,2); cx(0,1)",
        "struct S { void operator()(int *a, int i, int j) { a[i] = 0; } };~void f(int *a, S cx) { CALLS }",
        "def bad(a, i, j):~    a[i] = 0~def f(a, cx):~    CALLS~f(x, bad)",
        "fn bad(a: &mut [u8], i: usize, j: usize) { a[i] = 0; }~use self::bad as cx;~fn f(a: &mut [u8]) { CALLS }",
        "#define cx(a,i,j) GOOD~void f(double *a) { CALLS }",
        "#define cx(a,i,j) GOOD~void f(double *a, short unused) { CALLS }",
        "#define cx(a,i,j) GOOD~void f(long int a[3]) { CALLS }",
        "float a[3];~#define cx(a,i,j) GOOD~void f(void) { CALLS }",
        "void cx(float *a, int i, int j) { GOOD }~void f(float *a) { CALLS }",
        "#define cx(a,i,j) if (a[i] > a[j]) { uint8_t t = a[i]; a[i] = a[j]; a[j] = t; }~CALLS",
        "#define cx(a,i,j) if (a[i] > a[j]) { t = a[i]; a[i] = a[j]; a[j] = t; }~void f(int *a) { char t; CALLS }",
        "#define cx(v,i,j) if (v[i] > v[j]) { int a = v[i]; v[i] = v[j]; v[j] = a; }~CALLS",
        "void f(V a) { auto cx = [=](int i, int j) mutable { GOOD }; cx(0,1); cx(1,2); cx(0,1); }",
        "void cx(int[] a, int i, int j) { GOOD }~void f(int[] a) { cx(a.clone(),0,1); cx(a.clone(),1,2); cx(a.clone(),0,1); }",
        "class Math { int min(int x, int y) { return x; } }~void cx(int[] a, int i, int j) { int t = Math.min(a[i],a[j]); a[j] = Math.max(a[i],a[j]); a[i] = t; }~void f(int[] a) { CALLS }",
        "def cx(a, i, j):~    a[i], a[j] = min(a[i], a[j]), max(a[i], a[j])~from other import cx~def f(a):~    CALLS",
        "def c(i, j):~    a[i] = 0~net = [c(0,1),c(1,2),c(0,1)]",
        "int net[][2] = TABLE;~void f(int *a) { for (k = 0; k < 3; k++) { int *p = a + net[k][0]; if (*p > 0) *p = 0; } }",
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
        "from fast import min~def cx(a, i, j):~    a[i], a[j] = min(a[i], a[j]), max(a[i], a[j])~def f(a):~    CALLS",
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
        "#define cx(a,i,j) GOOD~void f(uint8_t a[3]) { CALLS }",
        "#define cx(a,i,j) GOOD~void f(int32_t *a) { CALLS }",
        "#define cx(i,j) GOOD~void f(int *a) { cx(0,1); cx(1,2); }",
        "#define cx(i,j) GOOD~void f(int *v) { int *a = v; cx(0,1); cx(1,2); }",
        "int a[3];~void cx(int i, int j) { GOOD }~void f(void) { cx(0,1); cx(1,2); }",
        "int a[3];~#define cx(i,j) GOOD~int main(int n, char **args) { cx(0,1); cx(1,2); }",
        "class A { int[] a;~void cx(int i, int j) { GOOD }~void f(int[] v) { a = v; cx(0,1); cx(1,2); } }",
        "#define cx(a,i,j) GOOD~void f(std::array<int, 3> &a) { CALLS }",
        "void f(int *a) { auto cx = [&](int i, int j) { GOOD }; cx(0,1); cx(1,2); }",
        "#define cx(a,i,j) if (a[i] > a[j]) { char t = a[i]; a[i] = a[j]; a[j] = t; }~void f(char *a) { CALLS }",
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
        "sort4 = [(0,1),(1,2)]",
        "def sort4():~    return [(0,1),(1,2)]",
        "class Sort4 { void f(int[] a) { CALLS } }",
        "template <> void sort<4>(int *a) { CALLS }",
        "#define N 4~void f(int a[N]) { CALLS }",
        "int32_t a[4];~void f(void) { CALLS }",
        "Sorting network for 4 numbers~TABLE",
        "# 4 inputs~TABLE",
        "# Sort4~```~TABLE~```",
        "{\"name\": \"sort4\", \"nw\": [[0,1],[1,2]]}"
      })
  void soDoOtherNamesTitlesAndDeclarations(String text) {
    String reason =
        assertThrows(BadInputException.class, () -> new NetworkReader().read("", code(text)))
            .reason();
    assertTrue(reason.contains("suggests 4"), reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Figure 4~TABLE",
        "# Cut from sort4~# 3 inputs~TABLE",
        "# sort3, a part of sort4~TABLE",
        "int spare[4];~void sort3(int *a) { CALLS }"
      })
  void aNearerNameOrAnyOtherNumberRaisesNoDoubt(String text) {
    assertEquals(3, new NetworkReader().read("", code(text)).network().channels());
  }

  @Test
  void aCopyUnderAWiderNameIsAnotherNetwork() {
    String text = code("void sort3(int *a) { CALLS }~void sort4(int *a) { CALLS }");
    String reason =
        assertThrows(BadInputException.class, () -> new NetworkReader().read("", text)).reason();
    assertTrue(reason.contains("--each"), reason);
  }
}
