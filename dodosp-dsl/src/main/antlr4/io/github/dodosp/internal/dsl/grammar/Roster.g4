/*
 * The roster language.
 *
 * A spec is a sequence of statements, one a line. `shifts`, `requests`, `bounds` and `worker` head a block in braces,
 * with one entry a line. SpecParser cuts the tokens at line ends and braces and parses each line by itself, so that a fault
 * in one hides none in the next. StatementLine and Preference first take off `on KIND`, `prefer`, `cost`, `with weeks`
 * and the name after `dates`.
 *
 * One token decides every choice. Keep it so: the parser then never predicts, which is slow in a cold JVM, and an
 * error can list exactly what would have fitted.
 */
grammar Roster;

options { caseInsensitive = true; }

// These are ordinary words, but for the places in which DayWords and UnquotedPaths give them these types.
tokens { DAY_NAME, ORDINAL, SHEET, OWNER }

statement
    : ROSTER name EOF                                # titleStatement
    | DAYS horizon EOF                               # daysStatement
    | WORKERS names EOF                              # workersStatement
    | EDGES (CLOSED | OPEN | CYCLIC | ROTATING) EOF  # edgesStatement
    | WEEK STARTS WEEKDAY EOF                        # weekStatement
    | WEEKEND first=WEEKDAY (DOTS last=WEEKDAY)? EOF # weekendStatement
    | DATES (COLON days | table) EOF                 # datesStatement
    | GROUP name COLON names EOF                     # groupStatement
    | CONTINUES literal EOF                          # continuesStatement
    | LEAVE (table | COUNTS ~DURING (DURING days)?) EOF  # leaveStatement
    | SHIFTS EOF                                     # shiftsHead
    | SHIFT GROUP name COLON names EOF               # shiftGroupStatement
    | APART COLON names EOF                          # apartStatement
    | ZONE literal EOF                               # zoneStatement
    | REQUESTS (FOR name | table)? EOF               # requestsHead
    | BOUNDS (FOR name)? EOF                         # boundsHead
    | WORKER name EOF                                # workerHead
    ;

table  : FROM file=literal (COMMA? option)* ;
option : (COLUMN | AS | IGNORE | DATES | ZONE | SHEET | OWNER) literal | WHERE filter (AND filter)* ;
filter : heading=literal IS NOT? values+=literal (OR values+=literal)* ;

// A path, a heading, or the words after an option. UnquotedPaths lets a path or heading hold all but `column` and `as`.
literal
    : QUOTED
    | ~(COLUMN | AS | WHERE | IS | NOT | OR | AND | IGNORE | DATES | ZONE | SHEET | OWNER | COMMA | QUOTED | UNCLOSED_QUOTE)
      (~(COLUMN | AS | WHERE | IS | NOT | OR | AND | IGNORE | DATES | ZONE | SHEET | OWNER | COMMA | QUOTED | UNCLOSED_QUOTE))*
    ;

// Entries. The words before the colon of a bound are matched against the list of measures, and are not known here.
requestsEntry : days COLON range (COMMA range)* EOF ;
rangeValue    : COLON range EOF ;
daysValue     : COLON days EOF ;
nameValue     : COLON name EOF ;
phraseDays    : days COLON ;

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
    | ORDINAL first=WEEKDAY
    | first=DATE (DOTS last=DATE?)?
    | DAY (first=NUMBER (DOTS last=NUMBER?)? | DOTS last=NUMBER)
    | DOTS (last=DATE | DAY last=NUMBER)
    | DAY_NAME+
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
ON          : 'on' ;
OFF         : 'off' ;
LEAVE       : 'leave' ;
BEFORE      : 'before' ;
DAILY       : 'daily' ;
WEEKDAYS    : 'weekdays' ;
WEEKENDS    : 'weekends' ;
WEEKEND     : 'weekend' ;
DAY         : 'day' ;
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
SHIFTS      : 'shifts' ;
SHIFT       : 'shift' ;
COUNTS      : 'counts' ;
DURING      : 'during' ;
APART       : 'apart' ;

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

COMMENT : '#' ~'\n'* -> channel(HIDDEN) ;
SPACE   : [ \t\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF]+ -> skip ;

// Everything else, so that no text is a fault before it is known what should stand there.
WORD : INITIAL ('.'? (INITIAL | ["\u201C-\u201E]))* | '.' ;

fragment DIGIT         : [0-9] ;
fragment INITIAL       : ~[.,:{}#\n"\u201C-\u201E \t\f\u00A0\u2000-\u200B\u202F\u3000\uFEFF] ;
fragment STRAIGHT_TEXT : '"' ('\\' ~'\n' | ~["\\\n])* ;
fragment CURLY_TEXT    : [\u201C-\u201E] ('\\' ~'\n' | ~["\u201C\u201D\\\n])* ;
