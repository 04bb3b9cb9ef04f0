/** Best responses, the iterations built on them, and the verifier. Not API. */
@NullMarked
package org.msgames.solver.engine;

import org.jspecify.annotations.NullMarked;
