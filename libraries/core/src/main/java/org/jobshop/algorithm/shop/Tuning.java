package org.jobshop.algorithm.shop;

import java.util.List;
import org.jobshop.algorithm.shop.Member.Crossing;

/**
 * The settings of the search for one kind of shop. Temperatures are delays, in mean durations.
 *
 * @param smoothing the width over which sweeps round a maximum, as a multiple of the temperature
 * @param workSurcharge what sweeps add to a path, on average, for a tick of longer duration
 */
record Tuning(
        Dispatch dispatch,
        LongWalks longWalks,
        Population population,
        Exact exact,
        double smoothing,
        double workSurcharge) {

    /** The most that goes to tuning the prices of dispatching: a share of the budget, and rounds. */
    record Dispatch(double share, int rounds) {}

    /**
     * For a budget that pays for no population.
     *
     * @param exactShare the most of the budget that is left to exact moves
     */
    record LongWalks(double firstTemperature, double lastTemperature, double exactShare) {}

    /**
     * @param threshold the evaluations for each node from which a population pays
     * @param breadth its size, over the cube root of the evaluations for each node
     * @param depth the evaluations of a child's walk, over that root and the square root of the nodes
     * @param founderTemperature where the walks of the first generation begin
     * @param crossings from which each child draws one
     * @param differsInLateJobs whether members keep their distance in which jobs are late, and not in their starts
     */
    record Population(
            double threshold,
            double breadth,
            double depth,
            double founderTemperature,
            List<Crossing> crossings,
            Breeding breeding,
            boolean differsInLateJobs) {
        Population(
                double threshold,
                double breadth,
                double depth,
                double founderTemperature,
                List<Crossing> crossings,
                Breeding breeding) {
            this(threshold, breadth, depth, founderTemperature, crossings, breeding, false);
        }
    }

    /**
     * How a child is made and walked.
     *
     * @param shiftShare the share of the children that have one parent, with one job shifted
     */
    record Breeding(double firstTemperature, double lastTemperature, double shiftShare, boolean chasesLateJobs) {
        static Breeding byCrossing(double firstTemperature, double lastTemperature) {
            return new Breeding(firstTemperature, lastTemperature, 0, false);
        }
    }

    /**
     * For exact moves.
     *
     * @param offPathShare how often a node off the critical paths is tried, beside one on them
     * @param margin a trial is given up when its estimate is this far above the tolerance, in the unit of temperatures
     * @param nodesForNeutralMoves a move that changes no cost is built to the end, so above this size ever fewer are made
     * @param polishTemperature the mean at which the last walks begin
     */
    record Exact(double offPathShare, double margin, int nodesForNeutralMoves, double polishTemperature) {}

    private static final Exact ON_CRITICAL_PATHS = new Exact(
            /* offPathShare= */ 0.15, /* margin= */ 2, /* nodesForNeutralMoves= */ 100, /* polishTemperature= */ 0.05);

    private static final Dispatch BRIEFLY = new Dispatch(/* share= */ 0.05, /* rounds= */ 20);

    /**
     * This and the next two are what {@link Restarts} chooses from. One long walk cannot undo which job loses a night, so a
     * population pays much sooner than without shifts.
     */
    static final Population COOL = new Population(
            /* threshold= */ 1200,
            /* breadth= */ 0.5,
            /* depth= */ 6,
            /* founderTemperature= */ 0.8,
            List.of(Crossing.SOME_JOBS, Crossing.A_STRETCH_OF_TIME),
            new Breeding(
                    /* firstTemperature= */ 0.135,
                    /* lastTemperature= */ 0.04,
                    /* shiftShare= */ 0.3,
                    /* chasesLateJobs= */ true));

    /** Tries many sets of late jobs, each briefly. */
    static final Population BROAD = new Population(
            COOL.threshold,
            /* breadth= */ 1.3,
            /* depth= */ 1.3,
            COOL.founderTemperature,
            COOL.crossings,
            COOL.breeding,
            /* differsInLateJobs= */ true);

    static final Population WARM = new Population(
            /* threshold= */ 10_000,
            /* breadth= */ 0.5,
            /* depth= */ 6,
            COOL.founderTemperature,
            COOL.crossings,
            Breeding.byCrossing(/* firstTemperature= */ 0.35, /* lastTemperature= */ 0.13));

    /** A sum turns on the order of whole jobs, which crossing settles faster than sweeps: many short walks. */
    static final Tuning SUMS = new Tuning(
            BRIEFLY,
            new LongWalks(/* firstTemperature= */ 0.3, /* lastTemperature= */ 0.025, /* exactShare= */ 0.12),
            new Population(
                    /* threshold= */ 12_000,
                    /* breadth= */ 0.5,
                    /* depth= */ 6,
                    /* founderTemperature= */ 0.8,
                    List.of(Crossing.SOME_JOBS),
                    Breeding.byCrossing(/* firstTemperature= */ 0.15, /* lastTemperature= */ 0.025)),
            ON_CRITICAL_PATHS,
            /* smoothing= */ 6,
            /* workSurcharge= */ 0.4);

    static final Tuning TARDINESS_WITH_SHIFTS =
            new Tuning(BRIEFLY, SUMS.longWalks, COOL, SUMS.exact, SUMS.smoothing, SUMS.workSurcharge);

    /** A maximum turns on the balance of all machines, which only a slow cooling finds: few long walks. */
    static final Tuning MAXIMA = new Tuning(
            BRIEFLY,
            new LongWalks(/* firstTemperature= */ 0.14, /* lastTemperature= */ 0.008, /* exactShare= */ 0),
            new Population(
                    /* threshold= */ 20_000,
                    /* breadth= */ 0.1,
                    /* depth= */ 600,
                    /* founderTemperature= */ 0.17,
                    List.of(Crossing.THE_END),
                    Breeding.byCrossing(/* firstTemperature= */ 0.09, /* lastTemperature= */ 0.008)),
            ON_CRITICAL_PATHS,
            /* smoothing= */ 4,
            /* workSurcharge= */ 0.2);

    /** Exact moves pay for the delay of every job that follows, and so need more warmth than sweeps. */
    static final Tuning EXACT = new Tuning(
            new Dispatch(/* share= */ 0.2, /* rounds= */ 150),
            new LongWalks(/* firstTemperature= */ 4, /* lastTemperature= */ 0.1, /* exactShare= */ 0),
            new Population(
                    /* threshold= */ 30_000,
                    /* breadth= */ 0.25,
                    /* depth= */ 40,
                    /* founderTemperature= */ 4,
                    List.of(Crossing.SOME_JOBS),
                    Breeding.byCrossing(/* firstTemperature= */ 1.5, /* lastTemperature= */ 0.1)),
            ON_CRITICAL_PATHS,
            /* smoothing= */ 0,
            /* workSurcharge= */ 0);

    /** Without calendars, few moves change a maximum. A cold walk that drifts among equal schedules does better than any population. */
    static final Tuning EXACT_MAXIMA = new Tuning(
            BRIEFLY,
            new LongWalks(/* firstTemperature= */ 0.025, /* lastTemperature= */ 0.002, /* exactShare= */ 0),
            new Population(
                    /* threshold= */ 200_000,
                    /* breadth= */ 0.05,
                    /* depth= */ 600,
                    /* founderTemperature= */ 0.1,
                    List.of(Crossing.THE_END),
                    Breeding.byCrossing(/* firstTemperature= */ 0.025, /* lastTemperature= */ 0.002)),
            new Exact(
                    /* offPathShare= */ 0.5,
                    /* margin= */ 0.2,
                    /* nodesForNeutralMoves= */ 400,
                    /* polishTemperature= */ 0.003),
            /* smoothing= */ 0,
            /* workSurcharge= */ 0);
}
