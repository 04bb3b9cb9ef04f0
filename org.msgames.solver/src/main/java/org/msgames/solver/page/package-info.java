/** What each command shows its reader, said once for the HTML page and for the IDE. Not API. */
@NullMarked
package org.msgames.solver.page;

import org.jspecify.annotations.NullMarked;
