package org.jobshop.algorithm.exact.engine;

import java.util.Arrays;

/**
 * How often deciding a Boolean has lately not failed at once, beside other decisions at the same depth. A proof is short if
 * its decisions fail soon (failure-directed search: Vilím, Laborie and Shaw 2015).
 */
final class Ratings {
    /** The weight of the latest decision: in its own rating, and in the mean of its depth. */
    private static final float RECENCY = 0.1f;

    private static final float MEAN_RECENCY = 0.01f;

    /** Keeps divisors away from 0. */
    private static final float LEAST = 0.05f;

    private static final int DEPTHS = 1024;

    private final float[] bySide;
    private final float[] meanByDepth = new float[DEPTHS];

    Ratings(int sides) {
        bySide = new float[sides];
        Arrays.fill(bySide, 1);
        Arrays.fill(meanByDepth, 1);
    }

    void rate(long decision, int level, boolean hasFailed) {
        float survival = hasFailed ? 0 : 1;
        int depth = Math.min(level, DEPTHS - 1);
        int side = Literals.side(decision);
        meanByDepth[depth] += MEAN_RECENCY * (survival - meanByDepth[depth]);
        bySide[side] += RECENCY * (survival / Math.max(LEAST, meanByDepth[depth]) - bySide[side]);
    }

    /** Positive, and the lower the likelier the variable's two values are to fail. */
    double of(int variable) {
        double sum = bySide[2 * variable] + bySide[2 * variable + 1] + 2 * LEAST;
        return sum * sum;
    }
}
