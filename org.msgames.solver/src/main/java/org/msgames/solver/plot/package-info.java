/** Plots that draw on any toolkit, through {@link org.msgames.solver.plot.Surface}. Not API. */
@NullMarked
package org.msgames.solver.plot;

import org.jspecify.annotations.NullMarked;
