/** How a report responds to small changes once the agents have adjusted, and where a budget is best spent. */
@NullMarked
package org.msgames.solver.sensitivity;

import org.jspecify.annotations.NullMarked;
