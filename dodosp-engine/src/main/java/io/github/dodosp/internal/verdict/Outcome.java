package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Roster;
import org.jspecify.annotations.Nullable;

/**
 * All that the engine has to say about a spec.
 *
 * @param roster the roster that the verdict is about: for {@code workers minimal}, with the number found
 * @param size for {@code workers minimal} and for sizing
 * @param cutShort whether the deadline ended the work that follows the verdict
 */
public record Outcome(
        Roster roster,
        Verdict verdict,
        Complexity complexity,
        @Nullable Size size,
        boolean cutShort) {}
