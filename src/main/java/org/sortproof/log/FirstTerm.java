package org.sortproof.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.sortproof.io.Input;
import org.sortproof.io.Text;

/** Tells a log from a document that quotes one, by what stands first. */
public final class FirstTerm {
  private static final Pattern OPENING =
      Pattern.compile("(?i)[\\s\\xEF\\xBB\\xBF]*+(killed\\s*\\(\\s*[\\[(]|budgets\\s*\\(\\s*\\d)");

  private FirstTerm() {}

  /**
   * Whether a text begins as a log does, after its comments and directives.
   *
   * @param goesOn whether these are only its first bytes, so that the first term may be yet to come
   */
  public static boolean mayBeALogs(byte[] head, boolean goesOn) {
    Blanker blanker = new Blanker();
    byte[] buffer = new byte[Chunker.CAPACITY];
    Input bytes = Input.stored("", new ByteArrayInputStream(head));
    Chunker chunks = new Chunker(Uncheck.apply(Text::decode, bytes), blanker);
    while (chunks.hasNext()) {
      int length = Uncheck.apply(chunks::next, buffer).length();
      Matcher text = OPENING.matcher(new String(buffer, 0, length, ISO_8859_1));
      boolean opens = text.lookingAt();
      if (opens || !text.hitEnd()) {
        return opens;
      }
    }
    return goesOn || blanker.hasSwallowedATerm();
  }
}
