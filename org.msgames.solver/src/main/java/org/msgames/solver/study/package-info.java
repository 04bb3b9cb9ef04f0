/** Questions that take many solves of one game. No answer depends on the number of threads. Not API. */
@NullMarked
package org.msgames.solver.study;

import org.jspecify.annotations.NullMarked;
