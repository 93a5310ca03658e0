/** Reads the events of a calendar as leave, requests or named days. */
@NullMarked
package io.github.dodosp.internal.dsl.table.events;

import org.jspecify.annotations.NullMarked;
