/** The polynomial algorithms of Nießen and Paschmanns, "The Days On Days Off Scheduling Problem". */
@NullMarked
package io.github.dodosp.internal.onoff.polynomial;

import org.jspecify.annotations.NullMarked;
