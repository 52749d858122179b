package org.jobshop.algorithm.exact.engine;

/** If the literal {@code present} holds, so many units are taken from the term {@code start} until {@code end}. */
public record Use(long present, long start, long end, long units) {}
