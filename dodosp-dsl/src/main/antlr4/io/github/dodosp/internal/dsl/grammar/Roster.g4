/*
 * The roster language.
 *
 * A spec is a sequence of statements, one a line. The last three statements head a block in braces, which holds one
 * entry a line. Outline cuts the tokens at line ends and braces and starts each piece at one of the four rules that
 * end in EOF, so that a fault in one line hides none in the next.
 *
 * One token decides every choice. Keep it so: the parser then never predicts, which is slow in a cold JVM, and an
 * error can list exactly what would have fitted.
 */
grammar Roster;

options { caseInsensitive = true; }

statement
    : ROSTER name EOF                   # titleStatement
    | DAYS horizon EOF                  # daysStatement
    | WORKERS name (COMMA name)* EOF    # workersStatement
    | EDGES (CLOSED | OPEN) EOF         # edgesStatement
    | REQUESTS EOF                      # requestsHead
    | BOUNDS EOF                        # boundsHead
    | WORKER name EOF                   # workerHead
    ;

requestsEntry : days COLON range (COMMA range)* EOF ;
boundsEntry   : bound EOF ;
workerEntry   : (bound | fixed | before) EOF ;

bound  : measure COLON range ;
fixed  : kind=(ON | OFF | LEAVE) COLON days ;
before : BEFORE COLON (ON | OFF) NUMBER ;

measure : (CONSECUTIVE | TOTAL) (ON | OFF) ;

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

// Any words, keywords and numbers among them. `workers 7` is a name here, and a count once it is known to be alone.
name : ~(COMMA | COLON | UNCLOSED_QUOTE) (~(COMMA | COLON | UNCLOSED_QUOTE))* ;

ROSTER      : 'roster' ;
DAYS        : 'days' ;
WORKERS     : 'workers' ;
EDGES       : 'edges' ;
REQUESTS    : 'requests' ;
BOUNDS      : 'bounds' ;
WORKER      : 'worker' ;
FROM        : 'from' ;
CLOSED      : 'closed' ;
OPEN        : 'open' ;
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
