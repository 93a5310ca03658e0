/** Finds the specs in files and folders. */
@NullMarked
package io.github.dodosp.internal.run.find;

import org.jspecify.annotations.NullMarked;
