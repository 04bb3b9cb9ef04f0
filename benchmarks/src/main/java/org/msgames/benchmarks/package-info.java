/** JMH benchmarks of the kernels. */
@NullMarked
package org.msgames.benchmarks;

import org.jspecify.annotations.NullMarked;
