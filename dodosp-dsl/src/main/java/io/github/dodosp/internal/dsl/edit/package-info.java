/** Turns a repair into edits: first what changes in the spec, as amendments, then how its syntax writes that. */
@NullMarked
package io.github.dodosp.internal.dsl.edit;

import org.jspecify.annotations.NullMarked;
