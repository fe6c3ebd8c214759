package org.sortproof.listing.source;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.sortproof.listing.source.Statement.Kind;
import org.sortproof.listing.text.Caption;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.TextListing;
import org.sortproof.listing.text.WrittenComparator;
import org.sortproof.listing.text.WrittenNetwork;

/** A list of pairs that code assigns or returns. Without its type names, it is read as text. */
record PairTable(Listing listing, Statement table) {
  private static final String PAIR = "[(\\[{]\\d\\w*+,\\d\\w*+,?[)\\]}]";
  private static final String TWO_PAIRS = PAIR + ",(?:#[^{]*+)?[\\w:. \\[\\]]{0,60}?" + PAIR;
  private static final Pattern PAIRS =
      Pattern.compile(TWO_PAIRS + "|(?:=|^return)&?[\\[{]++" + PAIR + ",?[\\]}]");

  private static final String SET = ".*(?:(?:\\b|_|multi)set|Set)(?:<|\\.of|\\[[a-zA-Z]).*";

  /** What only builds a list or a pair. */
  private static final String BUILDER =
      "&|\\bvec ! |\\bnew \\w++ (?:\\[ ] )++|\\bnew (?=\\w++ \\()|:: new (?=\\()"
          + "|\\b(?:\\w++ (?:\\.|::) ){0,4}(?:array|to_array|asarray|list|tuple|dict|of|asList|make_pair|pair)"
          + " (?:< [\\w :,]{0,80}> )?(?=[({])";

  /** A statement that changes the list of this name. */
  private static final String CHANGE =
      ".*\\b%1$s(?:\\.(?:append|extend|insert|push|emplace|add|remove|pop|reverse|sort|erase|clear)"
          + "|[+*]=).*|(?:del )?%1$s(?:\\[[^=]*(?:=[^=].*)?|=.*\\b%1$s\\b.*)";

  /** What code beside a table's use does if it runs the table by itself. */
  private static final Pattern MOVES =
      Pattern.compile("][)\\]]?\\^?=[^={]|(?:::|\\.)(?:swap|set)\\(|=lambda\\b|(?:^|\\))\\*\\w++=");

  private static final String RUNNER = "the code that runs the table";

  static boolean isIn(Statement statement) {
    boolean code = statement.kind() == Kind.PLAIN || statement.kind() == Kind.CONTROL;
    String text = statement.text();
    return code && !text.matches("(?i)assert.*") && PAIRS.matcher(text).find();
  }

  /** 3 for 3u and 3usize. */
  static String number(Listing listing, String text, int line) {
    listing.require(!text.matches("0+[1-9]\\d+"), line, "%s may be octal or decimal", text);
    return text.replaceAll("^(\\d+)(?:[uUlL]{1,3}|_?[ui](?:size|8|16|32|64))$", "$1");
  }

  /** Its networks, given all the routines of its file. */
  List<WrittenNetwork> read(List<Routine> all) {
    List<Token> tokens = table.head();
    int line = table.line();
    int start = start(tokens);
    String declaration = Statement.compact(tokens.subList(0, start));
    String name = Routine.nameOf(declaration.replaceAll("^return", ""));
    listing.require(table.kind() != Kind.CONTROL, line, Caption.NO_LOOPS, table);
    table.requireEnabled(listing);
    listing.require(!table.text().matches(SET), line, "a set has no order; write a list");
    Predicate<Statement> uses = s -> s.text().contains(name) && !s.equals(table);
    List<Statement> around =
        all.stream()
            .map(Routine::statements)
            .filter(body -> body.stream().anyMatch(uses))
            .flatMap(List::stream)
            .toList();
    List<Statement> users = around.stream().filter(uses).toList();
    for (Statement user : name.isEmpty() ? List.<Statement>of() : users) {
      boolean changes = user.text().matches(CHANGE.formatted(name));
      listing.require(!changes, user.line(), "\"%s\" changes the table of line %s", user, line);
    }
    String literal = literal(tokens.subList(start, tokens.size()));
    List<WrittenNetwork> found = TextListing.read(listing, literal, tokens.get(start).getLine());
    Set<String> helpers = all.stream().map(Routine::name).collect(toSet());
    Optional<Statement> runner =
        around.stream()
            .filter(s -> !isIn(s) && (s.calls(helpers) || MOVES.matcher(s.text()).find()))
            .findFirst();
    runner.ifPresent(statement -> listing.define(RUNNER, statement.line()));
    String use = "the code runs the table in order, and each (i,j) puts the smaller value on i";
    for (WrittenNetwork written : found) {
      written.name = written.name.isEmpty() ? name : written.name;
      written.notes.add("read the table of pairs on line " + written.line);
      written.assumptions.addAll(users.isEmpty() ? List.of() : List.of(use));
      written.callees.addAll(runner.isPresent() ? List.of(RUNNER) : List.of());
    }
    if (found.size() == 1) {
      checkLengths(declaration, found.get(0).pairs);
    }
    return found;
  }

  /** After "=" or "return", or at the brace of a declaration, or else at once. */
  private static int start(List<Token> tokens) {
    int depth = 0;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      String text = tokens.get(i).getText();
      if (depth == 0 && text.matches("=|return|\\{")) {
        return text.equals("{") ? i : i + 1;
      }
      depth += "([".contains(text) ? 1 : ")]".contains(text) ? -1 : 0;
    }
    return 0;
  }

  /** The value on the same lines as in the file, and in brackets, so that it is one row. */
  private String literal(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    int line = tokens.get(0).getLine();
    for (Token token : tokens) {
      text.append("\n".repeat(token.getLine() - line));
      line = token.getLine();
      String word = number(listing, token.getText().replace('\n', ' '), line);
      listing.require(!word.startsWith("#"), line, "\"%s\" may disable a part of the table", word);
      // In code, % is no comment and 3-1 is no comparator.
      text.append(word.matches("[-%]") ? '"' + word + '"' : word).append(' ');
    }
    // Braces around make_pair(0, 1) are no set, as they would seem once the name is gone.
    String list = text.toString().replaceAll(BUILDER, "");
    return "[" + (text.indexOf("pair") < 0 ? list : list.replace('{', '[').replace('}', ']')) + "]";
  }

  /** C fills a short table with zeros, so each length in the type must fit what is listed. */
  private void checkLengths(String declaration, List<WrittenComparator> pairs) {
    long layers = pairs.stream().mapToInt(WrittenComparator::group).distinct().count();
    long widest = layers > 1 ? WrittenComparator.channels(pairs).length() / 2 : 2;
    for (String word : declaration.split("\\W+", -1)) {
      boolean fits = word.matches("(?!\\d).*|2|" + pairs.size() + "|" + layers + "|" + widest);
      String reason = "the table is declared with a length of %s, but lists %s";
      listing.require(fits, table.line(), reason, word, pairs.size());
    }
  }
}
