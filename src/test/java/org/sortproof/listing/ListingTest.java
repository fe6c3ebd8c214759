package org.sortproof.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;

/** Single files that are easy to misread. In each, a tilde stands for a line end. */
class ListingTest {
  private static final String THREE = "[(0,1),(1,2),(0,1)]";

  private static NetworkReader.Result read(NetworkReader reader, String text) {
    return reader.read("file", text.replace('~', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(0,1),(1,2),~(0,1),",
        "c(0,1).~c(1,2).~c(0,1).",
        "net = 0:1,~1:2,~0:1",
        "(0,1);(1,2)~;(0,1)",
        "(0,1);(1,2);;(0,1)",
        "S(0,1);; S(1,2); S(0,1);",
        "[{(0,1)}, {(1,2)}, {(0,1)}]",
        "Prefix size: 1~{'N': 3, 'L': 3, 'Prefix': 1, 'nw': [(0,1),(1,2),(0,1)]}",
        "int offset[][2] = {{0,1},{1,2},{0,1}};",
        "#ifndef H~#define H~#ifdef CPP~extern \"C\" {~#endif~void f() { S(0,1); S(1,2); S(0,1); }~#ifdef CPP~}~#endif~#endif",
        "n=3: 0:1 1:2 0:1",
        "3 3~(0,1),(1,2),(0,1)",
        "3 3~0 1 0~1 2 1",
        "`(0,1),(1,2),(0,1)`",
        "Inputs: 3~Date: 2020/1/2 10:30~0 1~1 2~0 1",
        "Inputs: 3~layer1: 0 1~layer2: 1 2~layer3: 0 1",
        "| layer | pairs |~|---|---|~| 1 | (0,1) |~| 2 | (1,2) |~| 3 | (0,1) |",
        "0.00e+00,1.00e+00~1.00e+00,2.00e+00~0.00e+00,1.00e+00",
        "layer,i,j~1,0,1~2,1,2~3,0,1",
        "worst case 41 swaps, 21.4 on average~(0,1),(1,2),(0,1)",
        "(0,1),(1,2),(0,1)~1.5 swaps on average~2 exchanges at best",
        "3 inputs, 3 CEs, which is fewer than 4 comparators~(0,1),(1,2),(0,1)",
        "worst case 41 comparisons, 21.4 comparisons on average~(0,1),(1,2),(0,1)",
        "Found after 300 rounds, and checked on all 8 inputs~(0,1),(1,2),(0,1)",
        "i,j,Notes (optional),my_comment~0,1,a,b~1,2,,~0,1,c,d",
        "low,high,Remarks~0,1,fine~1,2~0,1,again, as in (0,1)",
        "Sheet 1~~Note;to;from~\"a;b~\"\"c\"\"\";1;0~;2;1~if (x) y;1;0~",
        "layer,i,comment,j~1,0,7,1~2,1,,2~3,0,it's [last],1",
        "| i | j | note |~|---|---|---|~| 0 | 1 | a |~| 1 | 2 | b |~| 0 | 1 | c |",
        "Author, year, notes~(0,1),(1,2),(0,1)",
        "0 1~1 2~0 1",
        "1 2~2 3~1 2",
        "{\"N\": 3, \"nw\": [[0,1],[1,2],[0,1]], \"prefix\": [[0,1]], \"steps\": 900}",
        "{0: [(0,1)], 1: [(1,2)], 2: [(0,1)]}",
        "dict(n=3, nw=[(0,1),(1,2),(0,1)])",
        "NET: list[tuple[int, int]] = [(0,1),(1,2),(0,1)]",
        "# define the network~(0,1),(1,2),(0,1)",
        "#define SORT SWAP(0,1); SWAP(1,2); SWAP(0,1);",
        "#define SORT \\~ S(0,1); S(1,2); S(0,1); \\~~",
        "macro_rules! sort { ($v:expr) => { cs($v,0,1); cs($v,1,2); cs($v,0,1); }; }",
        "/// ```~/// sort(&mut [3, 1, 2]);~/// ```~fn sort(v: &mut [u8]) { cs(v,0,1); cs(v,1,2); cs(v,0,1); }",
        "int median(int *p) { CX(p[0],p[1]); CX(p[1],p[2]); CX(p[0],p[1]); return p[1]; }",
        "#define CX(i,j) if (a[i] < a[j]) swap(a[i], a[j])~void f() { CX(1,0); CX(2,1); CX(1,0); }"
      })
  void isRead(String text) {
    assertEquals(THREE, read(new NetworkReader(), text).network().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '§',
      value = {
        "{\"N\": 3,~\"L\": 4, \"nw\": [[0,1],[1,2],[0,1]]} @ 2 @ states 4 comparators",
        "{\"N\": 3, \"D\": 2, \"nw\": [[0,1],[1,2],[0,1]]} @ 1 @ a depth of 2",
        "{\"n\": 2, \"nw\": [[0,1],~[1,2]]} @ 2 @ that line 1 allows",
        "{\"n\": 5,~\"N\": 4, \"nw\": [[0,1]]} @ 2 @ states 4 channels",
        "{\"N\": [4], \"nw\": [[0,1]]} @ 1 @ a whole number",
        "3 4~0 1~1 2~0 1 @ 1 @ states 4 comparators",
        "3 3~0 1 0~1 2 @ 3 @ 3 low ends and 2 high ends",
        "layer1: (0,1)~layer3: (1,2) @ 2 @ the one before is layer 1",
        "layer,low,high~1,0,1~3,1,2 @ 3 @ 3 follows 1",
        "[(0,1),(1,2),...,(0,1)] @ 1 @ ...",
        "low,high~#DIV/0!,1~1,2 @ 2 @ a spreadsheet's error",
        "low,high~NaN,1~1,2 @ 2 @ NaN,1",
        "Inputs: 3~NaN 1~1 2 @ 2 @ NaN 1",
        "3 inputs, 4 comparators, 2 swaps at worst~(0,1),(1,2),(0,1) @ 1 @ states 4 comparators",
        "low,high,direction~0,1,down~1,2,up @ 2 @ name their column",
        "low,high,note~0,1,a~1,,b @ 3 @ expected",
        "low,high,note~NaN,1,this one is lost~1,2,b @ 2 @ NaN,1",
        "note,low,high~#1,0,1~b,1,2 @ 1 @ put the remarks last",
        "9 2~0 1~1 2~0 1 @ 1 @ bare numbers",
        "layer,low~1,0~2,1 @ 1 @ only one column",
        "[(0,1),(1,2)] * 2 @ 1 @ column 15",
        "[(0,1),(0,1.5)] @ 1 @ a whole number",
        "(0,1)~then 1 and 2~(0,1) @ 2 @ expected comparators",
        "min(0,1) max(1,2) @ 1 @ whether both are comparators",
        "repeat 2: (0,1) (1,2) @ 1 @ no loops",
        "```~(0,1) @ 1 @ never closed",
        "```~(0,1)~```~(1,2) @ 4 @ outside the fence",
        "void f() {~for (;;) { S(0,1); S(1,2); } } @ 2 @ no loops",
        "void f() { S(0,1);~if (n > 2) S(1,2); } @ 2 @ no loops",
        "void f() {~#ifdef WIDE~S(0,1); S(1,2);~#endif~} @ 3 @ under an #if",
        "void f() { S(0,1);~sort2(a + 1); S(1,2); } @ 2 @ may move values",
        "void f() { S(0,1);~assert(S(1,2)); S(0,1); } @ 2 @ may move values",
        "void f() { a[0] = 7; S(0,1); S(1,2); } @ 1 @ may move values",
        "void f() { S(0,1); S(1,2);~(2,3); } @ 2 @ may move values",
        "void f() { S(0,1); S(1,2); }~(0,1) @ 2 @ outside any function",
        "void f() { S(0,1); S(1,010); } @ 1 @ octal",
        "cs(v,0,1,less)~cs(v,1,2,greater) @ 2 @ differs from the first call",
        "fn f(v: &mut [u8]) { v.swap(0,1); v.swap(1,2); } @ 1 @ without comparing",
        "~#define S(0,1)~S(1,2) S(0,1) @ 2 @ a number for its name or a parameter",
        "#if 0~void f() { S(0,1); S(1,2); }~#endif @ 2 @ under an #if",
        "if False:~  net = [(0,1),(1,2)] @ 2 @ under an #if or a branch",
        "#[cfg(wide)]~fn f() { s(v,0,1); s(v,1,2); } @ 2 @ under an #if",
        "{{0,1},~# if WIDE~{1,2}~# endif~} @ 2 @ may disable",
        "void f() { S(0,1);~while (0) S(1,2); } @ 2 @ no loops",
        "S(0,1)~'''~S(1,2)~''' @ 2 @ expected comparators",
        "(0,1)~<!--~(1,2)~--> @ 2 @ expected comparators",
        "((0 1)~;; (1 2)~) @ 2 @ may start a comment",
        "((0 1);; (1 2)~) @ 1 @ may start a comment",
        "(0,1);(1,2) ;; (0,1) @ 1 @ may start a comment",
        "((0 1) ; (1 2)~) @ 1 @ may start a comment",
        "(0,1)~%{~(1,2)~%} @ 2 @ may start a comment",
        "{(0,1), (1,2)} @ 1 @ no order",
        "std::set<P> net = {{0,1}, {1,2}}; @ 1 @ no order",
        "void f(T &x1, T &x0, T &x2) { S(x0,x1); S(x1,x2); } @ 1 @ not in the order",
        "void f(T &x0, T &x1, T &last) { S(x0,x1); } @ 1 @ no call names the parameter",
        "int net[4][2] = {{0,1},{1,2},{0,1}}; @ 1 @ declared with a length",
        "import os~net = [(0,1),(1,2)]~net.append((0,1)) @ 3 @ changes the table"
      })
  void isRefusedWithItsLineAndCause(String text, int line, String cause) {
    BadInputException e =
        assertThrows(BadInputException.class, () -> read(new NetworkReader(), text));
    assertTrue(e.reason().contains(cause), e.reason());
    assertEquals(line, e.line(), e.reason());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '§',
      value = {
        "(1,2) @ count from 1",
        "cs(v[1], v[2]); @ count from 0",
        "My network~(0,1) @ ignored the text on line 1",
        "(0,1) # (1,2) @ the comment on line 1",
        "(0,1) # of 5 @ comments are ignored",
        "{\"nw\": [[0,1]], \"seed\": 7} @ seed",
        "{5: [(0,1)]} @ taken as a name",
        "2 1~(0,1) @ the channels and the size",
        "0,1~1,2 @ without column names"
      })
  void whatIsAssumedIsNoted(String text, String words) {
    List<String> notes = read(new NetworkReader(), text).notes();
    assertTrue(notes.stream().anyMatch(note -> note.contains(words)), notes.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[(0,1),(1,2),(0,1)]~[(0,2),(0,1),(1,2)]",
        "[[(0,1),(1,2),(0,1)], [(0,2),(0,1),(1,2)]]",
        "S(0,1); S(1,2); S(0,1);~S(0,2); S(0,1); S(1,2);",
        "0:1~1:2~0:1~~0:2~0:1~1:2",
        "First~0:1~1:2~0:1~Second~0:2~0:1~1:2",
        "a = [(0,1),(1,2),(0,1)]~b = [(0,2),(0,1),(1,2)]",
        "{\"nw\": [[0,1],[1,2],[0,1]]}~{\"nw\": [[0,2],[0,1],[1,2]]}",
        "```~0:1,1:2,0:1~```~or~```~0:2,0:1,1:2~```",
        "#[inline(never)]~fn f() { s(0,1); s(1,2); s(0,1); }~fn g() { s(0,2); s(0,1); s(1,2); }"
      })
  void twoNetworksAreTakenApartOrJoinedOnlyOnRequest(String text) throws IOException {
    String reason =
        assertThrows(BadInputException.class, () -> read(new NetworkReader(), text)).reason();
    assertTrue(reason.contains("--each") && reason.contains("--join"), reason);
    assertEquals(
        "[(0,1),(1,2),(0,1),(0,2),(0,1),(1,2)]",
        read(new NetworkReader().join(true), text).network().toString());
    byte[] bytes = text.replace('~', '\n').getBytes(UTF_8);
    assertEquals(
        List.of(THREE, "[(0,2),(0,1),(1,2)]"),
        new NetworkReader()
            .readEach(Source.of("file", new ByteArrayInputStream(bytes))).stream()
                .map(part -> part.reading().get().network().toString())
                .toList());
  }
}
