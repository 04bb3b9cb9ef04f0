/** Result folders, and the CSV and JSON files in them. Not API. */
@NullMarked
package org.msgames.solver.result;

import org.jspecify.annotations.NullMarked;
