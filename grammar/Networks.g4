// Comparator networks as text and as data: lists of pairs, JSON, Python's literals, rows of numbers.
//
// Line ends inside brackets are dropped before parsing, and brackets may nest 64 deep, so no input
// can exhaust the stack. Where two alternatives fit, the first counts. The reader then accounts for
// every number: it refuses a title that may hold a comparator, and a stray value in a network.
grammar Networks;

@lexer::members {
/** Whether the text has libsortnetwork's "Inputs:", beside which other headers may hold any text. */
public boolean headers;

/** Whether the text is the paper's (1,2);(3,4), in which one semicolon starts no comment. */
public boolean paper;

/** Whether some (1,2) is followed by one semicolon. Then two in that place are a doubled separator. */
public boolean semicolons;

private boolean isDoubled() {
  int before = _tokenStartCharIndex - 1;
  return semicolons && before >= 0 && _input.getText(Interval.of(before, before)).equals(")");
}
}

listing    : row? (NEWLINE row?)* EOF ;
row        : bullet? (separator* items | numbers | label items | label numbers | title) ;
bullet     : DASH | '*' | '•' ;

// (0,1), (2,3)      [[0,1],[2,3]]      {"N": 4, "nw": [...]}
items      : ((comparator | list) separator*)+ ;
separator  : ',' | ';' | '.' | '|' | '\\' ;
comparator : name=WORD? '(' min=channel ','? max=channel ','? ')'
           | '[' min=channel ','? max=channel ','? ']'
           | '{' min=channel ','? max=channel ','? '}'
           | '<' min=channel ',' max=channel '>'
           | '[' link ']'
           | link ;
link       : min=NUMBER (':' | '-' | DASH | '–' | '<->' | '↔') max=NUMBER ;
channel    : NUMBER | DECIMAL | QUOTED ;
list       : '[' (entry | separator)* ']' | '(' (entry | separator)* ')' | '{' (entry | separator)* '}' ;
entry      : comparator | key=(STRING | QUOTED | WORD | NUMBER) (':' | '=' | '=>') (comparator | list | scalar)
           | list | scalar ;
scalar     : '-'? channel | STRING | WORD ;

// 0 1 2 3      0,1
numbers    : (',' | ';' | '|')* (channel (',' | ';' | '|')*)+ ;

// layer 1:      network =      2.      | 3 |
label      : (WORD | STRING) ~(NEWLINE | ':' | '[' | '{')*? (':' | '=')
           | '|'? WORD? NUMBER (':' | '.' | ')' | '|')
           | WORD NUMBER DASH? ;

// Network for 5 inputs, 9 CEs:      Inputs: 4      low,high
title      : ~(NEWLINE | '[' | '{' | '(') (~(NEWLINE | '[' | '{') | '[' WORD ~(NEWLINE | '[' | ']')* ']')* ;

// A token on channel 2 is a flaw, and its text is the cause.
UNCLOSED : '/*' (~'*' | '*'+ ~[*/])* '*'* EOF {setText("this comment is never closed");} -> channel(2) ;
CELL     : '#' ('N/A' | 'NAME?' | ('DIV/0' | 'REF' | 'VALUE' | 'NUM' | 'NULL') '!') ~'\n'*
           {setText("a spreadsheet's error stands for a number");} -> channel(2) ;

// Other languages mark comments and strings so: Lisp, MATLAB, Julia, D and JavaScript.
DISABLED : ( ';;' {!isDoubled()}? [ \t]* START
           | ([ \t]* ';' {_tokenStartCharPositionInLine == 0}? [ \t]* START
             | [ \t]+ ';' [ \t]* SPACED | ';' [ \t]* SPACED [0-9]* [)\]] '\n') {!paper}?
           | ('%{' | '#|' | '#=' | '|#' | '=#' | '/+' | '"' | '`') [ \t]* ('\n' | EOF) )
           {setText("a mark on this line may start a comment or a string, and disable comparators");} -> channel(2) ;

// Two programs mark their remarks with words: libsortnetwork and SorterHunter.
COMMENT  : (('#' | '%' | '//' | [Cc] 'omment:' | 'Most performant:') ~'\n'* | '/*' .*? '*/') -> channel(HIDDEN) ;
PREFIX   : ('P' | 'Greedy p' | 'Hybrid p') 'refix size' ':'? DIGITS (', span' DIGITS '.'?)? -> channel(HIDDEN) ;
HEADER   : ([Dd] 'ate' | [Tt] 'ime' | [Cc] 'reated' | [Aa] 'uthor' | [Tt] 'itle' | [Dd] 'escription' | [Ss] 'ource'
           | [Vv] 'ersion' | [Gg] 'enerator' | 'DATE' | 'TIME' | 'CREATED' | 'AUTHOR' | 'TITLE' | 'DESCRIPTION' | 'SOURCE' | 'VERSION' | 'GENERATOR')
           ':' {headers && _tokenStartCharPositionInLine == 0}? ~'\n'+ -> channel(HIDDEN) ;

// Only a title can hold this, and so it is refused if it may hold a comparator.
PROSE    : '"""' .*? '"""' | '\'\'\'' .*? '\'\'\'' | '<!--' .*? ('-->' | EOF) | '=begin' .*? ('=end' | EOF)
         | '~~' ~[~\n]+ '~~' | '`' ~[`\n]+ '`' ;
WORD     : [\p{L}_] ([\p{L}\p{N}_] | ['’] [\p{L}])* ;
NUMBER   : [0-9]+ ;
DECIMAL  : [0-9]+ ('.' [0-9]+ EXPONENT? | EXPONENT) ;
QUOTED   : '"' DIGITS '"' | '\'' DIGITS '\'' | '“' DIGITS '”' ;
STRING   : '"' (~["\\\n] | '\\' ~'\n')* '"' | '\'' (~['\\\n] | '\\' ~'\n')* '\'' | '“' ~[“”\n]* '”' ;
UNQUOTED : '"' (~["\\\n] | '\\' ~'\n')* | '\'' (~['\\\n] | '\\' ~'\n')* ;
ELLIPSIS : '..' '.'* ;
DASH     : '-' [ \t] ;
NEWLINE  : '\n' ;
BLANK    : [\t\f\p{Zs}\u200B\uFEFF\u001A]+ -> skip ;
OTHER    : . ;

// The start of a comparator, but not of a spreadsheet's row such as ;;0;1. And Lisp's (0 1).
fragment START    : [a-zA-Z0-9_]* [([{<] | [0-9]+ [-:, ]+ [0-9] ;
fragment SPACED   : [([]+ [0-9]+ ' '+ [0-9] ;
fragment DIGITS   : ' '* [0-9]+ ('.' [0-9]+)? ' '* ;
fragment EXPONENT : [eE] [+-]? [0-9]+ ;
