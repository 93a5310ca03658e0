/** What both families of solvers share: a search that can be paused, and what it claims. */
@NullMarked
package io.github.dodosp.internal.search;

import org.jspecify.annotations.NullMarked;
