/** Works out and verifies counting certificates for rosters with shifts, with the dynamic programme and no search. */
@NullMarked
package io.github.dodosp.internal.shifts.certify;

import org.jspecify.annotations.NullMarked;
