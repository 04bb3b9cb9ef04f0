/** What names mean where. */
@NullMarked
package org.msgames.dsl.scoping;

import org.jspecify.annotations.NullMarked;
