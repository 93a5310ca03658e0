package io.github.dodosp.internal.model;

/** A worker's wish to be on, or off, on some days. It never makes a roster infeasible. */
public record Wish(int worker, boolean on, DaySet days, Rule rule) {}
