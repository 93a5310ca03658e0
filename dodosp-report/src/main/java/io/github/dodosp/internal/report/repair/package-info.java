/** Repairs in words. */
@NullMarked
package io.github.dodosp.internal.report.repair;

import org.jspecify.annotations.NullMarked;
