/** Readers of users' files. Not API. */
@NullMarked
package org.msgames.solver.read;

import org.jspecify.annotations.NullMarked;
