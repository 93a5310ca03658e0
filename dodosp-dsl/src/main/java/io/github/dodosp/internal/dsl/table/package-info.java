/** Reads tables as spreadsheets save them: their cells, days and numbers, and requests and leave in them. */
@NullMarked
package io.github.dodosp.internal.dsl.table;

import org.jspecify.annotations.NullMarked;
