package org.sortproof.listing.source;

import static java.util.Collections.disjoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.sortproof.grammar.HelperFormsLexer;
import org.sortproof.grammar.HelperFormsParser;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.Tokens;

/**
 * What the definition of a network's callee says. Only {@code HelperForms.g4} decides that.
 *
 * @param unknown the names whose meaning is left to assume: the callee, or a MIN in a known form
 */
record HelperDefinition(boolean ascends, boolean descends, List<String> unknown) {
  /** A call of anything but a standard library's function under its full name. */
  private static final Pattern CALLEE =
      Pattern.compile("(?<!std::|cmp::|mem::|Math\\.)\\b(?!(?:if|not|let|return)\\()\\w++(?=\\()");

  /** A parameter that is an index, or that gives the array itself and not a copy. */
  private static final String SHARED =
      ".*(?:[&*].*|\\[].*|\\w\\[\\w+])|[\\w:]+|(?:const )?(?:int|unsigned|(?:std::)?size_t) \\w+";

  /** The type before a new variable, which {@link Temporaries} checks. */
  private static final String TYPE = "(?<=^|[;{])(?:(?!static|else |return )[\\w:]+ )+(?=\\w+[=;])";

  private static final Pattern NAME =
      Pattern.compile("(?:\\w++(?:::|\\.))*+\\w++\\(|\\*?[A-Za-z_][\\w.]*+(?:\\[\\w++])?");

  /** A parameter that cannot hold the values to be sorted. */
  private static final String SCALAR = "void|(?:const )?(?:int|unsigned|bool|boolean|size_t) \\w+";

  /** A helper's body in the grammar's names, and the variables that it calls V, and X and Y. */
  private record Form(String text, String array, List<String> temporaries) {}

  /** What the first call of a routine does, given all the routines of its file. */
  static HelperDefinition of(Routine caller, List<Routine> all, Listing listing) {
    ComparatorCall call = caller.calls().get(0);
    List<Routine> named = all.stream().filter(one -> one.name().equals(call.name())).toList();
    if (named.size() != 1 || named.get(0).parameters().size() != call.arguments()) {
      String name = lambda(call, all).or(() -> handedIn(call, all)).orElse(call.name());
      return new HelperDefinition(false, false, List.of(name));
    }
    Routine helper = named.get(0);
    Form form = renamed(helper, call, call.min().place(), call.max().place());
    String text = form.text();
    // A definition may as well store its second channel first.
    String back =
        call.assigns() ? "" : renamed(helper, call, call.max().place(), call.min().place()).text();
    boolean ascends = ascends(text) || ascends(mirrored(back));
    boolean descends = !ascends && (ascends(mirrored(text)) || ascends(back));
    boolean python = helper.head().startsWith("def ");
    List<String> unknown = unknownCallees(helper, text, all, listing);
    boolean understood =
        (ascends || descends)
            // In C, a, b = b, a assigns b to itself.
            && (python || !text.matches(".*[AB],[AB]\\W?=.*"))
            && text.contains("return") == call.assigns()
            && (call.assigns() || changesArguments(helper, call))
            // An argument such as a.clone() may be a copy.
            && call.shape().matches("(?:#, # = )?(?:(?:self|this)\\W+)?\\w+\\([^=(]*")
            && !helper.body().get(0).doubtful()
            && reachesArray(form.array(), helper, caller)
            && Temporaries.keepValues(form.temporaries(), helper, call, caller, all.get(0))
            && !replacesLibrary(helper, text, all)
            && isDefinedOnce(call.name(), all.get(0).line(), listing)
            && all.stream().noneMatch(routine -> routine.rebinds(call.name()));
    return new HelperDefinition(ascends, descends, understood ? unknown : List.of(call.name()));
  }

  /**
   * Whether an array that a helper names, and is not handed, is that of its caller: the one that
   * the calls pass, a parameter in the helper's scope, or one that a statement ties to a parameter.
   */
  private static boolean reachesArray(String array, Routine helper, Routine caller) {
    ComparatorCall call = caller.calls().get(0);
    List<String> words = words(array);
    if (!call.min().stem().equals("#")
        || !disjoint(words, helper.parameters().stream().map(Routine::nameOf).toList())) {
      return true;
    }
    if (call.arguments() > 2 && disjoint(words, words(call.shape()))) {
      return false;
    }
    List<String> given =
        caller.parameters().stream().filter(p -> !p.matches(SCALAR)).map(Routine::nameOf).toList();
    List<Statement> statements = caller.statements();
    boolean inScope =
        helper.isMacro() || statements.stream().anyMatch(s -> s.body().equals(helper.body()));
    return given.isEmpty()
        || caller.name().equals("main")
        || (inScope && !disjoint(words, given))
        || statements.stream()
            .filter(s -> s.text().contains("=") && !s.text().matches("(?i)\\w*assert.*"))
            .map(s -> words(s.text()))
            .anyMatch(named -> !disjoint(named, words) && !disjoint(named, given));
  }

  private static List<String> words(String text) {
    return List.of(text.split("\\W+", -1));
  }

  /** A macro replaces even the min of std::min, and so may a class Math of the file's own. */
  private static boolean replacesLibrary(Routine helper, String text, List<Routine> all) {
    boolean ownLibrary =
        all.get(0).statements().stream()
            .anyMatch(s -> s.text().matches(".*(?:class|namespace|mod) (?:std|cmp|mem|Math)"));
    return all.stream()
        .filter(other -> !other.equals(helper) && (ownLibrary || other.isMacro()))
        .anyMatch(other -> text.replace("Math.", "::").contains("::" + other.name() + "("));
  }

  /** Earlier fences of a Markdown file, which end before this code starts, do not count. */
  private static boolean isDefinedOnce(String name, int start, Listing listing) {
    return listing.defined.getOrDefault(name, List.of()).stream()
            .filter(line -> line >= start)
            .count()
        == 1;
  }

  /** The cx of cx.accept(0, 1), if it holds one of Java's lambdas or method references. */
  private static Optional<String> lambda(ComparatorCall call, List<Routine> all) {
    String object = call.shape().replaceAll("^.*?(\\w+)\\.\\w+\\(.*|.+", "$1");
    Pattern definition = Pattern.compile("\\b" + object + "=(?:\\([^()]*+\\)->|[\\w.]++::\\w++$)");
    return all.stream()
        .flatMap(routine -> routine.statements().stream())
        .filter(statement -> !object.isEmpty() && definition.matcher(statement.text()).find())
        .findFirst()
        .map(statement -> object);
  }

  /** A functor or a function of the file's own, which a parameter or an alias may stand for. */
  private static Optional<String> handedIn(ComparatorCall call, List<Routine> all) {
    if (all.stream().noneMatch(routine -> routine.rebinds(call.name()))) {
      return Optional.empty();
    }
    String code = Statement.outline(all.get(0).body());
    for (Routine other : all) {
      if (other.name().equals("operator()") && other.calls().isEmpty()) {
        return Optional.of("operator");
      }
      if (!other.name().isEmpty()
          && other.parameters().size() == call.arguments()
          && other.calls().isEmpty()
          && Pattern.compile("[(,&:]" + Pattern.quote(other.name()) + "(?:[,)]| as )")
              .matcher(code)
              .find()) {
        return Optional.of(other.name());
      }
    }
    return Optional.empty();
  }

  /** What a form calls, less what is built into a language and keeps its meaning in this file. */
  private static List<String> unknownCallees(
      Routine helper, String text, List<Routine> all, Listing listing) {
    boolean python = helper.head().startsWith("def ");
    List<String> unknown = new ArrayList<>();
    for (MatchResult callee : CALLEE.matcher(text).results().toList()) {
      String name = callee.group();
      boolean method = text.startsWith("V.swap(", callee.start() - 2);
      boolean builtIn = method || name.matches(python ? "min|max" : "iter_swap");
      boolean redefined =
          listing.defined.containsKey(name) && !(method && name.equals(helper.name()));
      if (!builtIn || redefined || all.stream().anyMatch(routine -> routine.imports(name))) {
        unknown.add(name);
      }
    }
    // Of two indexes or addresses, this exchanges only the helper's own copies.
    return text.matches(".*std::swap\\((?![AB]).*") ? List.of(helper.name()) : unknown;
  }

  /** A macro does, and a function that is not handed copies. */
  private static boolean changesArguments(Routine helper, ComparatorCall call) {
    String shared = call.value("").equals("%s") ? ".*&.*" : SHARED;
    boolean capturesCopies = helper.head().matches(".*(?:\\)mutable|=move)\\b.*");
    return helper.isMacro()
        || (!capturesCopies && helper.parameters().stream().allMatch(one -> one.matches(shared)));
  }

  private static boolean ascends(String text) {
    try {
      HelperFormsLexer lexer = new HelperFormsLexer(CharStreams.fromString(text));
      Tokens.parser(HelperFormsParser::new, lexer.getAllTokens()).ascending();
      return true;
    } catch (ParseCancellationException e) {
      return false;
    }
  }

  private static String mirrored(String text) {
    String signs = text.replace('<', '\n').replace('>', '<').replace('\n', '>');
    return signs.replaceAll("(?i)min", "\n").replaceAll("(?i)max", "min").replace("\n", "max");
  }

  /** The body in the grammar's names. Any other name becomes a question mark. */
  private static Form renamed(Routine helper, ComparatorCall call, int first, int second) {
    List<String> parameters = helper.parameters().stream().map(Routine::nameOf).toList();
    String body = Statement.outline(helper.body()).replace("->", ".");
    // A macro has brackets around its parameters. No known form is long.
    String text =
        body.length() > 400 ? "" : body.replaceAll("(?<![\\w\\])])\\((\\*?\\w+)\\)", "$1");
    String array = text.replaceAll("^.*?([\\w.]+)(?:\\[|\\.swap).*", "$1");
    Map<String, String> names = new HashMap<>(Map.of(array, "V", array + ".swap(", "V.swap("));
    Stream.of("if", "else", "not", "return").forEach(keyword -> names.put(keyword, keyword));
    parameters.forEach(name -> names.putIfAbsent(name, "?"));
    names.put(parameters.get(first), "I");
    names.put(parameters.get(second), "J");
    names.put(call.value(array).formatted(parameters.get(first)), "A");
    names.put(call.value(array).formatted(parameters.get(second)), "B");
    Iterator<String> free = List.of("X", "Y").iterator();
    UnaryOperator<String> fresh =
        w -> w.endsWith("(") ? w : w.matches("\\w+") && free.hasNext() ? free.next() : "?";
    // A variable with a parameter's name hides it, and so keeps its type, which no form has.
    String plain = text.replaceAll(TYPE + "(?!(?:" + String.join("|", parameters) + ")\\b)", "");
    String form =
        NAME.matcher(plain).replaceAll(found -> names.computeIfAbsent(found.group(), fresh));
    names.values().removeIf(name -> !name.matches("[XY]"));
    return new Form(form, array, List.copyOf(names.keySet()));
  }
}
