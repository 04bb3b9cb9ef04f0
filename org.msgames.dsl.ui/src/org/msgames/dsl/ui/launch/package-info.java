/** Runs the command line in a JVM of its own, follows it, and keeps what it wrote. */
@NullMarked
package org.msgames.dsl.ui.launch;

import org.jspecify.annotations.NullMarked;
