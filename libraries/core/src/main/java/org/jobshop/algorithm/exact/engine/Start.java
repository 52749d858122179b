package org.jobshop.algorithm.exact.engine;

/**
 * A term that the search must fix, as no {@link Choice} does.
 *
 * @param guess the value to try first
 * @param weight how much it matters, on the scale of the choices' weights; more than 0
 */
public record Start(long term, long guess, long weight) {}
