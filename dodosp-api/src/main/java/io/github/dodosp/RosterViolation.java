package io.github.dodosp;

import java.util.Optional;

/**
 * One place where a schedule breaks a rule.
 *
 * @param rule the rule
 * @param worker empty for a request
 * @param firstDay counted from 1
 * @param lastDay included
 * @param cost what it costs if the rule is preferred; 0 for a hard rule
 * @param message a sentence for people, whose wording may change
 */
public record RosterViolation(
        RosterRule rule, Optional<String> worker, int firstDay, int lastDay, long cost, String message) {}
