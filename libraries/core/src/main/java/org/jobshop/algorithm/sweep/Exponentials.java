package org.jobshop.algorithm.sweep;

import org.jobshop.search.Rng;

/** Exponential variates with mean 1, from a table: a logarithm would cost as much as a move. */
public final class Exponentials {
    private static final int SIZE = 4096;
    private static final float[] QUANTILES = shuffledQuantiles();

    private Exponentials() {}

    /** Uses the lowest twelve bits. The table is shuffled, so counting up from a random number will do. */
    public static float of(long bits) {
        return QUANTILES[(int) bits & (SIZE - 1)];
    }

    private static float[] shuffledQuantiles() {
        Rng random = new Rng(SIZE);
        float[] quantiles = new float[SIZE];
        for (int i = 0; i < SIZE; i++) {
            int place = random.nextInt(i + 1);
            quantiles[i] = quantiles[place];
            quantiles[place] = (float) -StrictMath.log((i + 0.5) / SIZE);
        }
        return quantiles;
    }
}
