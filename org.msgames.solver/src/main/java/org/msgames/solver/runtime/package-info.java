/** What generated game classes are written against. Programs have no need of it. */
@NullMarked
package org.msgames.solver.runtime;

import org.jspecify.annotations.NullMarked;
