// A comparator network as text: pairs in lists, the paper's (1,2);(3,4), 0:1,2:3, or bare numbers.
//
// Lists nest three deep (a whole, its layers, one to spare) and no rule is recursive, so no input
// can exhaust the stack. The reader checks that bare numbers come in pairs on each line.
grammar Networks;

network    : headers+=HEADER* (numbers+=NUMBER+ | (NAME '=')? (outer | separator)*) EOF ;
outer      : comparator | '[' (middle | separator)* ']' | '{' (middle | separator)* '}' ;
middle     : comparator | '[' (inner | separator)* ']' | '{' (inner | separator)* '}' ;
inner      : comparator | '[' (comparator | separator)* ']' ;
separator  : ',' | ';' | '.' ;
comparator : NAME? '(' min=NUMBER ',' max=NUMBER ')'
           | '[' min=NUMBER ',' max=NUMBER ']'
           | '{' min=NUMBER ',' max=NUMBER '}'
           | min=NUMBER (':' | '-') max=NUMBER ;

HEADER  : [a-zA-Z] [a-zA-Z0-9_-]* ':' ~[\n]* ;
NAME    : [a-zA-Z_] [a-zA-Z0-9_]* ;
NUMBER  : [0-9]+ ;
COMMENT : (('#' | '%' | '//') ~[\n]* | '/*' .*? '*/') -> skip ;
BLANK   : [ \t\n\f\u00A0\uFEFF]+ -> skip ;
OTHER   : . ;
