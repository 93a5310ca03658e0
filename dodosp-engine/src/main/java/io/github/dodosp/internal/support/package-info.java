/** What the algorithms share besides the model: limits on time, steps and memory, a second thread, and small searches. */
@NullMarked
package io.github.dodosp.internal.support;

import org.jspecify.annotations.NullMarked;
