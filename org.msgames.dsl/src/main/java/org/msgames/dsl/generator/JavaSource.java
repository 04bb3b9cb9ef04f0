package org.msgames.dsl.generator;

/** A game class: its simple name, and its source in ASCII with line feeds. */
public record JavaSource(String className, String text) {}
