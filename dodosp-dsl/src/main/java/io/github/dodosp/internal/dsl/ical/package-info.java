/** Reads iCalendar files (RFC 5545), and works out when their events take place. Nothing is fetched, zones included. */
@NullMarked
package io.github.dodosp.internal.dsl.ical;

import org.jspecify.annotations.NullMarked;
