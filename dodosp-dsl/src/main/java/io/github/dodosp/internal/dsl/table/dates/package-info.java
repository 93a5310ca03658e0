/** Reads a table of days, such as public holidays. */
@NullMarked
package io.github.dodosp.internal.dsl.table.dates;

import org.jspecify.annotations.NullMarked;
