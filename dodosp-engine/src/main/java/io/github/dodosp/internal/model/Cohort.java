package io.github.dodosp.internal.model;

/** Workers {@code first} to {@code first + count - 1}, who have the same rules. */
public record Cohort(int first, int count, WorkerRules rules) {}
