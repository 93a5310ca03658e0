/** Reads tables of leave: which columns give the worker and the days, and the spells in them. */
@NullMarked
package io.github.dodosp.internal.dsl.table.leave;

import org.jspecify.annotations.NullMarked;
