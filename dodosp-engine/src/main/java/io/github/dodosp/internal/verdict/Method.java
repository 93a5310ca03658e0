package io.github.dodosp.internal.verdict;

/** The algorithm that decided a roster. */
public enum Method {
    LINE_PROGRAMME("line-programme"),
    ROUND_ROBIN("round-robin"),
    POTENTIAL_GRAPH("potential-graph"),
    PERIOD_COUNTERS("period-counters"),
    PRICE_SEARCH("price-search"),
    COUNTING_SEARCH("counting-search"),
    EXCHANGE_SEARCH("exchange-search"),
    EXACT_SOLVER("exact-solver"),
    FLOW_SEARCH("flow-search"),
    /** No search was needed: the committed schedule keeps every rule. */
    COMMITTED("committed");

    private final String word;

    Method(String word) {
        this.word = word;
    }

    /** As JSON results spell it, in every release. */
    public String word() {
        return word;
    }
}
