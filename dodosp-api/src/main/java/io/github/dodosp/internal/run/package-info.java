/** What every front end does: find specs, decide each, and keep their files in step with them. */
@NullMarked
package io.github.dodosp.internal.run;

import org.jspecify.annotations.NullMarked;
