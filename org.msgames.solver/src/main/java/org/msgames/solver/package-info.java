/** The API for solving a generated game from a Java program. */
@NullMarked
package org.msgames.solver;

import org.jspecify.annotations.NullMarked;
