package io.github.dodosp.internal.run.start;

/**
 * What {@code init} is asked for, as the user wrote it. What is not given is empty.
 *
 * @param spec the path of the new spec
 * @param like the path of a rota to learn from
 * @param firstDay that rota's first date, where it does not say
 * @param maven whether to add a POM
 */
public record InitOptions(String spec, String example, String like, String sheet, String firstDay, boolean maven) {}
