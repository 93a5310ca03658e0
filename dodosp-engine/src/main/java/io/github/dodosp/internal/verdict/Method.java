package io.github.dodosp.internal.verdict;

/** The algorithm that decided a roster. */
public enum Method {
    LINE_PROGRAMME,
    ROUND_ROBIN,
    POTENTIAL_GRAPH,
    PERIOD_COUNTERS,
    PRICE_SEARCH,
    EXCHANGE_SEARCH,
    EXACT_SOLVER,
    /** No search was needed: the committed schedule keeps every rule. */
    COMMITTED
}
