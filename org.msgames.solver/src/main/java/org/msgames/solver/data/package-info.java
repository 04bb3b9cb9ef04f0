/** A game's members, attributes and networks, laid out in primitive arrays. Not API. */
@NullMarked
package org.msgames.solver.data;

import org.jspecify.annotations.NullMarked;
