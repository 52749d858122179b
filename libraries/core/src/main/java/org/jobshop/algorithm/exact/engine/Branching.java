package org.jobshop.algorithm.exact.engine;

import static org.jobshop.algorithm.exact.engine.Literals.TRUE;
import static org.jobshop.algorithm.exact.engine.Literals.not;
import static org.jobshop.algorithm.exact.engine.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jobshop.search.Rng;

/**
 * Picks the next decision: the open choice with the highest activity × weight ÷ the widths of its two terms ÷ its
 * {@linkplain Ratings rating}. A variable's activity counts the recent conflicts that it took part in.
 */
final class Branching {
    /** No decision is left. */
    static final long NONE = TRUE;

    private static final double DECAY = 0.97;
    private static final double TERM_SHARE = 0.2;
    private static final double START_SHARE = 0.08;
    private static final double FIRST_ACTIVITY = 1e-3;
    private static final double RESCALE_AT = 1e80;

    /** The entries of a choice in {@link #open}: variables of the Boolean and the two terms, weight, and number. */
    private static final int STRIDE = 5;

    private final Trail trail;
    private final Rng random;
    private final List<Choice> choices = new ArrayList<>();
    private final Longs halved = new Longs();
    private Start[] starts = {};
    private double[] activities = new double[0];
    private double step = 1;
    private Ratings ratings = new Ratings(0);

    /** That of the last {@link #bestChoice}. */
    private double bestScore;

    /** The last decision, until its outcome is known. */
    private long unrated = NONE;

    /** What to decide before any choice. */
    private long[] opening = {};

    /** By variable: the literal to decide, or 0 for the one that leaves more room. */
    private long[] preferred = new long[0];

    /** The choices that may be open come first. The trail's cell holds where they end. */
    private int[] open = new int[0];

    private final int openCell;

    /** The choices looked at so far. */
    long scanned;

    Branching(Trail trail, Rng random) {
        this.trail = trail;
        this.random = random;
        openCell = trail.cells.size;
        trail.cells.add(0);
    }

    void add(Choice choice) {
        choices.add(choice);
    }

    void addHalved(long term) {
        halved.add(term);
    }

    void setStarts(List<Start> all) {
        starts = all.toArray(Start[]::new);
    }

    void prefer(long literal) {
        if (variable(literal) >= preferred.length) {
            preferred = Arrays.copyOf(preferred, trail.bounds.length / 2);
        }
        preferred[variable(literal)] = literal;
    }

    /** At the root, once all variables and choices exist. */
    void start() {
        preferred = Arrays.copyOf(preferred, trail.sides / 2);
        activities = new double[trail.sides / 2];
        Arrays.setAll(activities, variable -> FIRST_ACTIVITY * (1 + random.nextDouble()));
        ratings = new Ratings(trail.sides);
        open = new int[STRIDE * choices.size()];
        for (int number = 0, i = 0; number < choices.size(); number++) {
            Choice choice = choices.get(number);
            open[i++] = variable(choice.literal());
            open[i++] = variable(choice.first());
            open[i++] = variable(choice.second());
            open[i++] = Float.floatToRawIntBits((float) choice.weight());
            open[i++] = number;
        }
        trail.cells.items[openCell] = open.length;
    }

    void bump(long literal) {
        activities[variable(literal)] += step;
    }

    void decay() {
        step /= DECAY;
        if (step > RESCALE_AT) {
            for (int variable = 0; variable < activities.length; variable++) {
                activities[variable] = Math.max(Double.MIN_NORMAL * RESCALE_AT, activities[variable] / RESCALE_AT);
            }
            step /= RESCALE_AT;
        }
    }

    /** Told after each propagation. */
    void notice(boolean hasFailed) {
        if (unrated != NONE) {
            ratings.rate(unrated, trail.level, hasFailed);
            unrated = NONE;
        }
    }

    long next() {
        unrated = pick();
        return unrated;
    }

    void beginWith(long[] literals) {
        opening = literals.clone();
    }

    /** At the root. Each is decided for the while, which takes it out of the search for the next. */
    long[] bestChoices(int count) {
        Longs best = new Longs();
        while (best.size < count) {
            int number = bestChoice();
            if (number < 0) {
                break;
            }
            best.add(choices.get(number).literal());
            trail.decide(choices.get(number).literal());
        }
        if (best.size > 0) {
            trail.backtrack(0);
        }
        return best.toArray();
    }

    private long pick() {
        for (long literal : opening) {
            if (!trail.holds(literal) && !trail.holds(not(literal))) {
                return literal;
            }
        }
        int number = bestChoice();
        if (number >= 0) {
            long split = splitOfAStartAbove(bestScore);
            if (split != NONE) {
                return split;
            }
            Choice choice = choices.get(number);
            long literal = preferred[variable(choice.literal())];
            return literal != 0
                    ? literal
                    : middle(choice.first()) <= middle(choice.second()) ? choice.literal() : not(choice.literal());
        }
        for (Start start : starts) {
            if (trail.low(start.term()) < trail.high(start.term())) {
                return Literals.atMost(start.term(), trail.low(start.term()));
            }
        }
        for (int i = 0; i < halved.size; i++) {
            long term = halved.items[i];
            if (trail.low(term) < trail.high(term)) {
                return Literals.atMost(term, middle(term));
            }
        }
        return NONE;
    }

    /** Moves the decided choices behind the open ones on its way. */
    private int bestChoice() {
        int[] entries = open;
        int end = (int) trail.cells.items[openCell];
        scanned += end / STRIDE;
        int best = -1;
        bestScore = -1;
        for (int i = 0; i < end; ) {
            int bool = entries[i];
            if (width(bool) == 1) {
                end -= STRIDE;
                swap(i, end);
                continue;
            }
            int first = entries[i + 1];
            int second = entries[i + 2];
            double activity = activities[bool] + TERM_SHARE * (activities[first] + activities[second]);
            double merit = activity * Float.intBitsToFloat(entries[i + 3]);
            double divisor = (double) (width(first) + width(second)) * ratings.of(bool);
            if (merit > bestScore * divisor && isDue(choices.get(entries[i + 4]))) {
                bestScore = merit / divisor;
                best = entries[i + 4];
            }
            i += STRIDE;
        }
        trail.setCell(openCell, end);
        return best;
    }

    /** The half with the guess, of the start with the highest score above this one. */
    private long splitOfAStartAbove(double score) {
        scanned += starts.length;
        long split = NONE;
        double highest = score;
        for (Start start : starts) {
            int variable = variable(start.term());
            double merit = START_SHARE * activities[variable] * (double) start.weight();
            double divisor = (double) (2 * width(variable) + start.weight());
            if (merit > highest * divisor && width(variable) > 1) {
                highest = merit / divisor;
                long lowerHalf = Literals.atMost(start.term(), middle(start.term()));
                split = start.guess() <= middle(start.term()) ? lowerHalf : not(lowerHalf);
            }
        }
        return split;
    }

    private boolean isDue(Choice choice) {
        return trail.holds(choice.firstGuard()) && trail.holds(choice.secondGuard());
    }

    /** The number of values that a variable has left. */
    private long width(int variable) {
        return not(trail.bounds[2 * variable + 1]) - trail.bounds[2 * variable];
    }

    private long middle(long term) {
        return (trail.low(term) + trail.high(term)) >> 1;
    }

    private void swap(int one, int other) {
        for (int i = 0; i < STRIDE; i++) {
            int entry = open[one + i];
            open[one + i] = open[other + i];
            open[other + i] = entry;
        }
    }
}
