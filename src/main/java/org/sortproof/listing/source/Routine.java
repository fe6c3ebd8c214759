package org.sortproof.listing.source;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A function, a macro, or the statements outside all of them.
 *
 * @param head its signature, or nothing
 * @param calls those that may be comparators
 */
record Routine(
    String name, String head, int line, List<Statement> body, List<ComparatorCall> calls) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?<=\\bfn |\\bdef )\\w++|\\w++(?==(?:\\[|\\||move))|operator\\(\\)"
              + "|\\b(?!decltype|requires|noexcept|__attr)\\w++(?=\\(|$)");

  /** A routine, and after it those that are defined in it. */
  static Stream<Routine> of(String signature, int line, List<Statement> body) {
    String head = signature.replaceAll("#!?\\[[^\\]]*+]|(?<=^.{2000}).*", "");
    Matcher name = NAME.matcher(head);
    List<Statement> all = body.stream().flatMap(Statement::flattened).toList();
    List<ComparatorCall> calls = all.stream().flatMap(s -> ComparatorCall.of(s).stream()).toList();
    return Stream.concat(
        Stream.of(new Routine(name.find() ? name.group() : "", head, line, body, calls)),
        all.stream()
            .filter(statement -> statement.kind() == Statement.Kind.DEFINITION)
            .flatMap(inner -> of(inner.text(), inner.line(), inner.body())));
  }

  List<Statement> statements() {
    return body.stream().flatMap(Statement::flattened).toList();
  }

  /** A macro's head has no type or keyword before its name. */
  boolean isMacro() {
    return head.startsWith(name + "(");
  }

  /** What its first comparator calls, or nothing. */
  String callee() {
    return calls.isEmpty() ? "" : calls.get(0).name();
  }

  /** Whether a parameter, an import or a decorator may give this name another meaning. */
  boolean rebinds(String word) {
    return (head.contains(word) && parameters().stream().anyMatch(one -> nameOf(one).equals(word)))
        || imports(word)
        || body.stream().anyMatch(s -> s.body().isEmpty() && s.text().startsWith("@"));
  }

  boolean imports(String word) {
    String statement = "(?:from|import|use) .*\\b" + Pattern.quote(word) + "(?:[,)}].*)?";
    return body.stream()
        .map(Statement::text)
        .anyMatch(Pattern.compile(statement).asMatchPredicate());
  }

  /** The declarations of its parameters, with nothing between their angle brackets. */
  List<String> parameters() {
    String list = head.replaceAll("<[^<>()]*>", "<>").replaceAll("^[^(|]*.?|[)|].*", "");
    return Stream.of(list.split(",")).filter(one -> !nameOf(one).matches("|self")).toList();
  }

  /** The last word of a declaration, or the word before its colon. */
  static String nameOf(String declaration) {
    String front = declaration.replace("::", " ").replaceAll("[:=].*|(?:\\[\\w*]|\\W)++$", "");
    return front.replaceAll(".*\\W", "");
  }
}
