/** Reads tables of requests: which columns give the days and the numbers, and the request for each day. */
@NullMarked
package io.github.dodosp.internal.dsl.table.requests;

import org.jspecify.annotations.NullMarked;
