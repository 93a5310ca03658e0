package io.github.dodosp.internal.dsl.learn;

import java.util.List;

/**
 * A spec that a rota keeps.
 *
 * @param rules how many bounds it has, of which {@code preferred} may be broken
 * @param unknown what the rota does not show or what was assumed, each a phrase without a capital or a full stop
 */
public record LearntSpec(String text, int rules, int preferred, List<String> unknown) {
    public LearntSpec {
        unknown = List.copyOf(unknown);
    }
}
