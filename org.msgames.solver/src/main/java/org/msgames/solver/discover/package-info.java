/**
 * Finds the levels hidden in a one-level game, and writes the game again with them. Not API.
 *
 * <p>A set of agents can be a group where every outsider is linked alike to all of them, in both directions: graph
 * theory calls it a module. {@code Splitter} and {@code Part} find the tree of modules, {@code Pruning} keeps those that
 * are worth a level, {@code Hierarchy} moves the edges up, and {@code Restatement} restates the formulas.
 */
@NullMarked
package org.msgames.solver.discover;

import org.jspecify.annotations.NullMarked;
