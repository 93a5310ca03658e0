/*
 * The roster language.
 *
 * A spec is a sequence of statements, one a line. `requests`, `bounds` and `worker` head a block in braces, with one
 * entry a line. Outline cuts the tokens at line ends and braces and starts each piece at one of the four rules that
 * end in EOF, so that a fault in one line hides none in the next.
 *
 * One token decides every choice. Keep it so: the parser then never predicts, which is slow in a cold JVM, and an
 * error can list exactly what would have fitted.
 */
grammar Roster;

options { caseInsensitive = true; }

statement
    : ROSTER name EOF                                # titleStatement
    | DAYS horizon EOF                               # daysStatement
    | WORKERS names EOF                              # workersStatement
    | EDGES (CLOSED | OPEN | CYCLIC | ROTATING) EOF  # edgesStatement
    | WEEK STARTS WEEKDAY EOF                        # weekStatement
    | GROUP name COLON names EOF                     # groupStatement
    | CONTINUES literal EOF                          # continuesStatement
    | LEAVE table EOF                                # leaveStatement
    | REQUESTS (FOR name | table)? EOF               # requestsHead
    | BOUNDS (FOR name)? EOF                         # boundsHead
    | WORKER name EOF                                # workerHead
    ;

table  : FROM file=literal (COMMA? option)* ;
option : (COLUMN | AS | IGNORE | DATES | ZONE) literal | WHERE filter (AND filter)* ;
filter : heading=literal IS NOT? values+=literal (OR values+=literal)* ;

// A path, a heading, or the words after an option. UnquotedPaths lets a path or heading hold all but `column` and `as`.
literal
    : QUOTED
    | ~(COLUMN | AS | WHERE | IS | NOT | OR | AND | IGNORE | DATES | ZONE | COMMA | QUOTED | UNCLOSED_QUOTE)
      (~(COLUMN | AS | WHERE | IS | NOT | OR | AND | IGNORE | DATES | ZONE | COMMA | QUOTED | UNCLOSED_QUOTE))*
    ;

// `on` starts both a measure and a worker's fixed days, so it is taken before the choice between them.
requestsEntry : days COLON range (COMMA range)* EOF ;
boundsEntry   : (ON perWeek | bound) EOF ;
workerEntry   : (ON (perWeek | fixed) | (OFF | LEAVE) fixed | bound | before | prefer) EOF ;

perWeek : PER WEEK COLON range ;
bound   : measure COLON range ;
fixed   : COLON days ;
prefer  : PREFER (ON | OFF) COLON days ;
before  : BEFORE COLON (ON | OFF) NUMBER ;

measure
    : (CONSECUTIVE | TOTAL) (ON | OFF)
    | WEEKENDS ON
    | SPLIT WEEKENDS
    ;

horizon
    : count=NUMBER (FROM first=DATE)?
    | first=DATE DOTS last=DATE
    ;

days : dayItem (COMMA dayItem)* ;

dayItem
    : DAILY
    | WEEKDAYS
    | WEEKENDS
    | first=WEEKDAY (DOTS last=WEEKDAY)?
    | first=DATE (DOTS last=DATE)?
    | DAY first=NUMBER (DOTS last=NUMBER)?
    ;

range
    : min=NUMBER (DOTS max=NUMBER?)?
    | DOTS max=NUMBER
    ;

names : name (COMMA name)* ;

// Any words, keywords and numbers among them. `7` and `minimal` are names here, until they are known to be alone.
name : ~(COMMA | COLON | UNCLOSED_QUOTE) (~(COMMA | COLON | UNCLOSED_QUOTE))* ;

ROSTER      : 'roster' ;
DAYS        : 'days' ;
WORKERS     : 'workers' ;
EDGES       : 'edges' ;
WEEK        : 'week' ;
GROUP       : 'group' ;
REQUESTS    : 'requests' ;
BOUNDS      : 'bounds' ;
WORKER      : 'worker' ;
FROM        : 'from' ;
FOR         : 'for' ;
STARTS      : 'starts' ;
CLOSED      : 'closed' ;
OPEN        : 'open' ;
CYCLIC      : 'cyclic' ;
ROTATING    : 'rotating' ;
CONSECUTIVE : 'consecutive' ;
TOTAL       : 'total' ;
ON          : 'on' ;
OFF         : 'off' ;
LEAVE       : 'leave' ;
BEFORE      : 'before' ;
DAILY       : 'daily' ;
WEEKDAYS    : 'weekdays' ;
WEEKENDS    : 'weekends' ;
DAY         : 'day' ;
PER         : 'per' ;
SPLIT       : 'split' ;
CONTINUES   : 'continues' ;
PREFER      : 'prefer' ;
COLUMN      : 'column' ;
AS          : 'as' ;
WHERE       : 'where' ;
IS          : 'is' ;
NOT         : 'not' ;
OR          : 'or' ;
AND         : 'and' ;
IGNORE      : 'ignore' ;
DATES       : 'dates' ;
ZONE        : 'zone' ;

WEEKDAY
    : 'mon' 'day'? | 'tue' 'sday'? | 'wed' 'nesday'? | 'thu' 'rsday'? | 'fri' 'day'? | 'sat' 'urday'? | 'sun' 'day'?
    ;

DATE   : DIGIT DIGIT DIGIT DIGIT '-' DIGIT DIGIT '-' DIGIT DIGIT ;
NUMBER : DIGIT+ ;

DOTS        : '..' ;
COMMA       : ',' ;
COLON       : ':' ;
OPEN_BRACE  : '{' ;
CLOSE_BRACE : '}' ;
NEWLINE     : '\n' ;

QUOTED         : STRAIGHT_TEXT '"' | CURLY_TEXT ["\u201C\u201D] ;
UNCLOSED_QUOTE : (STRAIGHT_TEXT | CURLY_TEXT) '\\'? ;

COMMENT : '#' ~'\n'* -> skip ;
SPACE   : [ \t\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF]+ -> skip ;

// Everything else, so that no text is a fault before it is known what should stand there.
WORD : INITIAL ('.'? (INITIAL | ["\u201C-\u201E]))* | '.' ;

fragment DIGIT         : [0-9] ;
fragment INITIAL       : ~[.,:{}#\n"\u201C-\u201E \t\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF] ;
fragment STRAIGHT_TEXT : '"' ('\\' ~'\n' | ~["\\\n])* ;
fragment CURLY_TEXT    : [\u201C-\u201E] ('\\' ~'\n' | ~["\u201C\u201D\\\n])* ;
