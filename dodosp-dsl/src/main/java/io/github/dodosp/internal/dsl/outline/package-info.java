/** What an editor asks about a spec's text: its names, its comments, and the words that fit at a position. */
@NullMarked
package io.github.dodosp.internal.dsl.outline;

import org.jspecify.annotations.NullMarked;
