// The known forms of a function or macro that a network calls. A definition that is not one of
// them, token for token, is not understood, and its file is refused unless
// --trust-calls is given.
//
// HelperDefinition drops the types and renames the rest. A and B are the two values, V is their
// array, I and J are their indexes or addresses, and X and Y are variables in the order in which
// they appear. Each form leaves the smaller value in A. With < and >, and min and max, exchanged,
// it leaves the larger one there. Which way two equal values go does not matter.
grammar HelperForms;

ascending : (local ';')*
            ( 'if' disorder '{' swap '}'
            | copies ( 'if' copiesDisorder '{' 'A' '=' 'Y' ';' 'B' '=' 'X' '}'
                     | 'A' '=' copiesMin ';' 'B' '=' copiesMax
                     | 'B' '=' copiesMax ';' 'A' '=' copiesMin )
            | 'X' '=' 'A' ';' 'A' '=' (min | MIN '(' mixed ')') ';' 'B' '=' MAX '(' mixed ')'
            | 'X' '=' min ';' 'B' '=' max ';' 'A' '=' 'X'
            | 'X' '=' min (';' | ',') 'Y' '=' max ';' ('A' '=' 'X' ';' 'B' '=' 'Y' | 'B' '=' 'Y' ';' 'A' '=' 'X')
            | 'A' ',' 'B' '=' min ',' max
            | 'return' (min ',' max | '(' min ',' max ')')
            | 'X' '=' '(' 'A' '^' 'B' ')' '&' '-' '(' disorder ')' ';' 'A' '^' '=' 'X' ';' 'B' '^' '=' 'X'
            ) EOF ;

swap      : 'X' '=' 'A' (';' | ',') 'A' '=' 'B' (';' | ',') 'B' '=' 'X'
          | 'X' '=' 'B' (';' | ',') 'B' '=' 'A' (';' | ',') 'A' '=' 'X'
          | 'A' ',' 'B' '=' 'B' ',' 'A'
          | 'B' ',' 'A' '=' 'A' ',' 'B'
          | '(' 'A' ',' 'B' ')' '=' '(' 'B' ',' 'A' ')'
          | '[' 'A' ',' 'B' ']' '=' '[' 'B' ',' 'A' ']'
          | SWAP '(' ('V' ',')? (values | '&' 'A' ',' '&' 'B' | '&' 'B' ',' '&' 'A' | 'I' ',' 'J' | 'J' ',' 'I') ')' ;

order     : 'A' LESS 'B' | 'B' GREATER 'A' | '(' order ')' | 'not' disorder | '!' '(' disorder ')' ;
disorder  : 'B' LESS 'A' | 'A' GREATER 'B' | '(' disorder ')' | 'not' order | '!' '(' order ')' ;
min       : MIN '(' values ')' | order '?' 'A' ':' 'B' | disorder '?' 'B' ':' 'A' | '(' min ')' ;
max       : MAX '(' values ')' | order '?' 'B' ':' 'A' | disorder '?' 'A' ':' 'B' | '(' max ')' ;
values    : 'A' ',' 'B' | 'B' ',' 'A' ;
mixed     : 'X' ',' 'B' | 'B' ',' 'X' ;
local     : 'X' | 'Y' ;

// The same for copies of the two values.
copies         : 'X' '=' 'A' (';' | ',') 'Y' '=' 'B' ';' | 'let' '(' 'X' ',' 'Y' ')' '=' '(' 'A' ',' 'B' ')' ';' ;
copiesOrder    : 'X' LESS 'Y' | 'Y' GREATER 'X' | '(' copiesOrder ')' ;
copiesDisorder : 'Y' LESS 'X' | 'X' GREATER 'Y' | '(' copiesDisorder ')' ;
copiesMin      : MIN '(' ('X' ',' 'Y' | 'Y' ',' 'X') ')' | copiesOrder '?' 'X' ':' 'Y' | copiesDisorder '?' 'Y' ':' 'X'
               | 'if' copiesDisorder '{' 'Y' '}' ';' 'else' '{' 'X' '}' ;
copiesMax      : MAX '(' ('X' ',' 'Y' | 'Y' ',' 'X') ')' | copiesOrder '?' 'Y' ':' 'X' | copiesDisorder '?' 'X' ':' 'Y'
               | 'if' copiesDisorder '{' 'X' '}' ';' 'else' '{' 'Y' '}' ;

// What such a function does is assumed, unless it is a standard library's. The file must not define it.
MIN     : PATH? ('min' | 'MIN' | 'Min') ;
MAX     : PATH? ('max' | 'MAX' | 'Max') ;
SWAP    : PATH? ('swap' | 'SWAP' | 'Swap' | 'exch' | 'EXCH' | 'Exch' | 'xchg' | 'XCHG') [a-zA-Z0-9_]* ;
LESS    : '<' '='? ;
GREATER : '>' '='? ;
BLANK   : ' ' -> skip ;
OTHER   : [a-zA-Z_] [a-zA-Z0-9_]* | . ;

fragment PATH : [a-zA-Z0-9_] ([a-zA-Z0-9_.] | '::')* ;
