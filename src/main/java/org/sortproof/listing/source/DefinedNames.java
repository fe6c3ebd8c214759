package org.sortproof.listing.source;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sortproof.listing.source.Statement.Kind;

/**
 * The names that a statement may define. Languages have too many ways to define one, so this knows
 * only the ways to use one, and every other mention counts.
 */
final class DefinedNames {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*+");
  private static final String IMPORT = "(?:import|from|(?:pub )?use|using)\\b[^=]*+";

  /** A call or a prototype. After any other word, as in "Order cx(a)", a name is declared. */
  private static final String CALL =
      "(?:\\b(?:return|else|if|not|void|int|fn) |(?<![\\w$]|\\w[ !]))[\\w$]++"
          + "(?!\\([^()]*+\\)[\\w=])(?=!?\\(|(?:::)?<)";

  /** A parameter without a default value, or an argument. Not the cx of (*cx)(int, int). */
  private static final String PASSED = "\\b\\w++(?=(?::(?!:)[^,=()]*+)?[,()])(?!\\)?\\()";

  private DefinedNames() {}

  static List<String> of(Statement statement) {
    String text = statement.text();
    if (statement.kind() == Kind.DIRECTIVE || text.matches(IMPORT)) {
      return List.of();
    }
    int bracket = text.indexOf('(') + 1;
    if (bracket > 1) {
      text = text.substring(0, bracket) + text.substring(bracket).replaceAll(PASSED, "#");
    }
    if (statement.kind() != Kind.DEFINITION && statement.body().isEmpty()) {
      text = text.replaceAll(CALL, "#");
    }
    return WORD.matcher(text).results().map(MatchResult::group).distinct().toList();
  }
}
