package io.github.dodosp.internal.model;

/**
 * The run that the day before the first belongs to.
 *
 * @param length its days, at least 1
 * @param counted those of its days that a maximum counts: all but leave
 */
public record History(boolean on, int length, int counted, Rule rule) {}
