package io.github.dodosp.internal.report.certificate;

import io.github.dodosp.internal.model.Rule;

/**
 * The wording of one proof.
 *
 * @param place the rule to open in an editor
 * @param sentence follows "has no schedule: "
 * @param body whole lines, indented
 */
record Argument(Rule place, String sentence, String body) {}
