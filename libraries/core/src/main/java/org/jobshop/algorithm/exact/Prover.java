package org.jobshop.algorithm.exact;

import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jobshop.algorithm.exact.encoding.Encoder;
import org.jobshop.algorithm.exact.encoding.Value;
import org.jobshop.algorithm.exact.engine.TooLargeException;
import org.jobshop.instance.Instance;
import org.jobshop.schedule.Schedule;
import org.jobshop.search.Budget;
import org.jobshop.search.Proof;
import org.jobshop.search.Search;
import org.jobshop.search.Solution;

/**
 * Proves what it can about a shop, in turns between which its caller may offer better schedules. It reports bounds,
 * schedules, optimality and clashes to the search as it finds them.
 */
public final class Prover {
    /** The most pairs of operations that may compete for a machine or a resource. */
    public static final long MAX_PAIRS = 100_000;

    /** What one engine may take at most, and the share of the heap that all of them get. */
    private static final long BYTES_PER_PAIR = 3_000;

    private static final long BYTES_PER_ENGINE = 32L << 20;
    private static final double HEAP_SHARE = 0.6;

    /** The ladder's share of a turn while the proof is in reach, while that is unknown, and while it is not. */
    private static final double LADDER_SHARE = 0.06;

    private static final double CALIBRATING_LADDER_SHARE = 0.5;
    private static final double HOPELESS_LADDER_SHARE = 0.9;

    /** A forecast may be too high by this factor. */
    private static final double DOUBT = 3;

    private final Search search;
    private final Standing standing;
    private final Encoder encoder;
    private final Ladder ladder;
    private final Attempt proof;
    private long ladderEvaluations;
    private boolean hasGivenUp;

    private Prover(Solution start, Search search, Encoder encoder, int lanes) {
        this.search = search;
        this.encoder = encoder;
        standing = new Standing(start, search);
        ladder = new Ladder(standing, limit -> new Attempt(encoder, search, standing, limit, lanes));
        proof = new Attempt(encoder, search, standing, Value.WORST, lanes);
    }

    /** Nothing if the shop is too large, which it then notes to the search. */
    public static Optional<Prover> of(Solution start, Search search) {
        return of(start, search, Optional.empty());
    }

    /** With a known schedule, in the checked mode. */
    static Optional<Prover> of(Solution start, Search search, Optional<Schedule> known) {
        try {
            int lanes = lanes(search);
            return Optional.of(new Prover(start, search, new Encoder(search.instance(), known), lanes));
        } catch (TooLargeException e) {
            note(search, e);
            return Optional.empty();
        }
    }

    public static long pairs(Instance shop) {
        return Encoder.pairs(shop);
    }

    public Solution best() {
        return standing.best();
    }

    public void offer(Solution solution) {
        standing.offer(solution);
    }

    /** Whether the best schedule is optimal, or the shop has none. */
    public boolean hasSettled() {
        return standing.isOptimal() || standing.isInfeasible();
    }

    /** A cost that no schedule beats. */
    public long leastCost() {
        return search.instance().objective().levels().size() == 1 ? standing.floor() : Long.MIN_VALUE;
    }

    /** Tells the user if it was a relaxed rule that kept the proof from being whole. */
    public void noteRelaxation() {
        if (standing.isExhausted() && !hasSettled()) {
            search.prove(Proof.ofNote(
                    "The exact search had to relax a rule of this shop, so it can prove no more than this bound."));
        }
    }

    /** Whether further turns can prove more. */
    public boolean canGoOn() {
        return !hasGivenUp && !standing.isExhausted();
    }

    /** Whether it is still open if the hard rules can hold, as far as they are encoded. */
    public boolean doubtsFeasibility() {
        return standing.ceiling().isWorst();
    }

    /** Whether this share of what is left of the search's budget is foretold to prove a schedule optimal. */
    public boolean isLikelyToSettleIn(double share) {
        return !standing.hasRelaxedCeiling() && isLikelyToFinishIn(share);
    }

    /** Works while it is wanted and the turn's budget lasts: on the whole proof while that is in reach, and else on the bound. */
    public void work(Budget turn, BooleanSupplier isWanted) {
        ladderEvaluations = 0;
        repeat(this::round, turn, isWanted);
    }

    /** Works on the whole proof alone, which begins by looking for better schedules near the best. */
    public void improve(Budget turn) {
        repeat(proof::round, turn, () -> true);
    }

    private void repeat(Consumer<Budget> round, Budget turn, BooleanSupplier isWanted) {
        try {
            while (canGoOn() && !turn.isSpent(best()) && isWanted.getAsBoolean()) {
                round.accept(turn);
            }
            if (standing.isInfeasible()) {
                search.prove(Proof.ofClash(Clash.of(encoder, search.budget(), proof.steps())));
            }
        } catch (TooLargeException e) {
            hasGivenUp = true;
            note(search, e);
        }
    }

    private void round(Budget turn) {
        double share = !ladder.isCalibrated()
                ? CALIBRATING_LADDER_SHARE
                : isLikelyToFinishIn(DOUBT) ? LADDER_SHARE : HOPELESS_LADDER_SHARE;
        long before = turn.evaluations();
        if (ladder.canClimb() && (double) ladderEvaluations <= share * (double) before) {
            ladder.climb(turn);
            ladderEvaluations += turn.evaluations() - before;
        } else {
            proof.round(turn);
        }
    }

    /** A proof that has outlasted its forecast is expected to take as long again. */
    private boolean isLikelyToFinishIn(double share) {
        double done = (double) proof.steps();
        return Math.max(ladder.expectedSteps() - done, done)
                <= share * Effort.stepsLeft(search.budget(), search.threads(), search.instance());
    }

    /** As many as there are threads and room for, each with one engine for the proof and one for the ladder. */
    private static int lanes(Search search) {
        long pairs = pairs(search.instance());
        if (pairs > MAX_PAIRS) {
            throw new TooLargeException(String.format(
                    Locale.ROOT, "%,d pairs of operations compete, and it takes at most %,d", pairs, MAX_PAIRS));
        }
        double room = HEAP_SHARE
                * (double) Runtime.getRuntime().maxMemory()
                / (double) (2 * (BYTES_PER_ENGINE + BYTES_PER_PAIR * pairs));
        int lanes = Effort.isCounted(search.budget())
                ? search.lanes()
                : (int) Math.max(1, Math.min(room, search.threads()));
        if (lanes > room) {
            throw new TooLargeException("it needs more memory than Java has been given");
        }
        return lanes;
    }

    private static void note(Search search, TooLargeException cause) {
        search.prove(Proof.ofNote("The exact search left this shop alone, because " + cause.getMessage() + "."));
    }
}
