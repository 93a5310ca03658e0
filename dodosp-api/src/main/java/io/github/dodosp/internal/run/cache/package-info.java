/** What the goals of a build, and one build and the next, remember of each other. */
@NullMarked
package io.github.dodosp.internal.run.cache;

import org.jspecify.annotations.NullMarked;
