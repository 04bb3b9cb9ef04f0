package org.msgames.solver.outline;

import org.jspecify.annotations.Nullable;
import org.msgames.solver.outline.Outline.Text;

/** A file that a model names, relative to the model's folder: {@code "book.xlsx" sheet "edges"}. */
public record DataFile(Text path, @Nullable Text sheet) {}
