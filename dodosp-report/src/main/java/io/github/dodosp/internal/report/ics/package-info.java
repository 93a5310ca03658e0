/** A calendar for each worker, to RFC 5545. */
@NullMarked
package io.github.dodosp.internal.report.ics;

import org.jspecify.annotations.NullMarked;
