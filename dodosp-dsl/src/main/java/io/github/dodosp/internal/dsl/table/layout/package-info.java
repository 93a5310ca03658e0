/** What tables of leave and of requests share: finding the header, what headings mean, choosing rows, and reading days. */
@NullMarked
package io.github.dodosp.internal.dsl.table.layout;

import org.jspecify.annotations.NullMarked;
