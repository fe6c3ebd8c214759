// A killed log: terms killed(Victim, Killer, Permutation), in every spelling that is read. A budget
// log is the same after one header, budgets(Channels, Ones, Zeros), which may have a size as a fourth
// term.
//
// The reader turns comments ('%' to the end of the line, and '/*' to '*/') and Prolog directives
// (':-' or '?-' between terms, to a full stop, with no term inside) into blanks first, because it
// must know where they are to cut the text between terms. A token is a whole network or
// permutation with its punctuation: a token for each number is several times slower. The input is
// bytes, one to a character.
grammar KilledLog;

log  : BLANKS? HEADER? term* EOF ;
term : killed=KILLED victim=NETWORK killer=NETWORK permutation=PERMUTATION ;

HEADER      : [bB] [uU] [dD] [gG] [eE] [tT] [sS] S '(' S NUMBER S ',' BUDGETS ',' BUDGETS SIZE? END ;
KILLED      : [kK] [iI] [lL] [lL] [eE] [dD] S '(' S ;
NETWORK     : ('[' S (COMPARATOR S (',' S COMPARATOR S)*)? ']' | AS_PRINTED) S ',' S ;
PERMUTATION : ('[' NUMBERS ']' | '(' NUMBERS ')') S END ;
BLANKS      : (BLANK | BYTE_ORDER_MARK)+ ;

fragment COMPARATOR : (FUNCTOR S)? '(' PAIR ')' | '[' PAIR ']' | NUMBER S '-' S NUMBER ;
fragment AS_PRINTED : '(' PAIR ')' (S ';' S '(' PAIR ')')* ;
fragment BUDGETS    : S '[' (NUMBERS | S) ']' S ;
fragment SIZE       : ',' S NUMBER S ;
fragment NUMBERS    : S NUMBER S (',' S NUMBER S)* ;
fragment END        : ')' S ('.' S)? BLANKS? ;
fragment PAIR       : S NUMBER S ',' S NUMBER S ;
fragment FUNCTOR    : ATOM | '\'' (ATOM | ',') '\'' ;
fragment ATOM       : [a-zA-Z_] [a-zA-Z0-9_]* | [-+:<>=^~#&@$]+ ;
fragment NUMBER     : [0-9]+ ;
fragment S          : BLANK* ;
fragment BLANK      : [ \t\r\n\f] ;

// Files joined by cat bring their marks along.
fragment BYTE_ORDER_MARK : '\u00EF\u00BB\u00BF' ;
