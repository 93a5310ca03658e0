/** What a front end hands to a run: what to ask, where to write, and whom to tell. */
@NullMarked
package io.github.dodosp.internal.run.options;

import org.jspecify.annotations.NullMarked;
