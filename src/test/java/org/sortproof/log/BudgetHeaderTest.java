package org.sortproof.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Workers;

class BudgetHeaderTest {
  private static final String HEADER = "budgets(14,[4,9,13],[4]).\n";
  private static final String TERM = "killed([c(0,2)],[c(0,1)],[0,2,1]).\n";

  private static List<Terms> read(String text) throws IOException {
    List<Terms> batches = new ArrayList<>();
    try (Workers workers = new Workers(1)) {
      Input input = Input.stored("test.log", new ByteArrayInputStream(text.getBytes(UTF_8)));
      new LogReader(workers).read(input, 0, batches::add);
    }
    return batches;
  }

  @Test
  void theHeaderComesFirstInABatchOfItsOwn() throws IOException {
    List<Terms> batches = read("% a remark\n\n Budgets ( 14, [4, 9,13] ,[ ] )\n" + TERM);
    assertEquals(
        List.of(
            Optional.of(new BudgetHeader(14, List.of(4, 9, 13), List.of(), OptionalInt.empty(), 3)),
            Optional.empty()),
        batches.stream().map(Terms::header).toList());
    assertEquals(List.of(0, 1), batches.stream().map(Terms::count).toList());
    assertEquals(4, LinePosition.line(batches.get(1).place(0)));
  }

  @Test
  void aFourthTermIsTheSize() throws IOException {
    assertEquals(
        Optional.of(new BudgetHeader(6, List.of(), List.of(3), OptionalInt.of(255), 1)),
        read("budgets(6,[],[3] , 255 ).").get(0).header());
  }

  @Test
  void aHeaderAloneMarksALog() throws IOException {
    assertEquals(1, read(HEADER).size());
    assertTrue(KilledMark.startsALineOf(("title\n" + HEADER).getBytes(UTF_8)));
    assertTrue(KilledMark.mayOccurIn(("/**/" + HEADER).getBytes(UTF_8)));
    assertFalse(KilledMark.startsALineOf("budgets (in euros)".getBytes(UTF_8)));
    assertFalse(KilledMark.mayOccurIn("// sorts budgets".getBytes(UTF_8)));
  }

  @Test
  void aLateHeaderIsRefusedOnEitherSideOfACut() {
    for (String before : List.of(HEADER, TERM)) {
      for (int blanks : List.of(0, Chunker.CAPACITY)) {
        String text = before + " ".repeat(blanks) + HEADER + TERM;
        BadInputException late = assertThrows(BadInputException.class, () -> read(text));
        assertEquals(2, late.line());
        assertTrue(late.reason().contains("stands once"), late.reason());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "budgets(17,[4],[]).                  | 2 to 16 channels",
        "budgets(1,[4],[]).                   | 2 to 16 channels",
        "budgets(9,[],[]).                    | 1 to 16 budgets",
        "budgets(10,[1,1,1,1,1,1,1,1,1],[1,1,1,1,1,1,1,1],9). | 0 to 16 budgets",
        "budgets(9,[],[],256).                | from 0 to 255",
        "budgets(9,[],[],4294967299).         | from 0 to 255",
        "budgets(9,[4],[],20,21).             | has the form",
        "budgets(3,[],[1,2,3]).               | fewer budgets",
        "budgets(9,[41],[]).                  | from 0 to 40",
        "budgets(9,[],[4294967299]).          | from 0 to 40",
        "budgets(9,[-1],[]).                  | has the form",
        ":- dynamic a budgets(9,[4],[]).      | would go unchecked"
      })
  void aBadHeaderIsRefused(String text, String cause) {
    BadInputException bad = assertThrows(BadInputException.class, () -> read(text));
    assertEquals(1, bad.line());
    assertTrue(bad.reason().contains(cause), bad.reason());
  }
}
