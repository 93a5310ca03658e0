package io.github.dodosp.internal.model.rule;

/** A condition on one worker's line, and how strongly it is asked for. Equal rules mean the same. */
public record Rule(Condition condition, Strength strength) {}
