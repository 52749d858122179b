package org.jobshop.algorithm.exact;

import java.util.Arrays;
import java.util.List;
import org.jobshop.algorithm.exact.encoding.Encoder;
import org.jobshop.algorithm.exact.encoding.Encoding;
import org.jobshop.algorithm.exact.encoding.Question;
import org.jobshop.algorithm.exact.encoding.Value;
import org.jobshop.algorithm.exact.engine.Engine;
import org.jobshop.algorithm.exact.engine.Literals;
import org.jobshop.schedule.Schedule;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;
import org.jobshop.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Engines on one question. They search side by side in short rounds, and exchange clauses and solutions between rounds,
 * so the result does not depend on how the threads are timed.
 *
 * <p>Left to themselves they would do much the same work. So each begins with another way to decide a few choices, and
 * when one of these is settled, they split what is left anew.
 */
final class Attempt {
    private static final long SHORTEST_ROUND = 5_000;
    private static final long LONGEST_ROUND = 100_000;

    /** A round is this share of the work so far, which bounds what is wasted when one lane ends early. */
    private static final int ROUNDS_SO_FAR = 16;

    /** Until each lane has taken so many steps, it knows too little to tell where to split. */
    private static final long STEPS_BEFORE_SPLITTING = 300_000;

    private static final class Lane {
        final Encoding encoding;
        Value ceiling = Value.WORST;

        @Nullable
        Schedule guide;

        long[] learned = {};

        Lane(Encoding encoding) {
            this.encoding = encoding;
        }
    }

    private record Report(Lane lane, Encoding.Outcome outcome) {}

    /** Only solutions that beat both this and the standing's ceiling count. */
    final Value limit;

    private final Encoder encoder;
    private final Search search;
    private final Standing standing;
    private final int laneCount;
    private List<Lane> lanes = List.of();
    private long[] split = {};
    private long steps;

    Attempt(Encoder encoder, Search search, Standing standing, Value limit, int laneCount) {
        this.encoder = encoder;
        this.search = search;
        this.standing = standing;
        this.limit = limit;
        this.laneCount = laneCount;
    }

    /** Of all lanes together. */
    long steps() {
        return steps;
    }

    /** Runs one round, charges it, and tells the standing what it found. Returns whether the attempt is over. */
    boolean round(Budget budget) {
        double affordable = Effort.stepsLeft(budget, search.threads(), encoder.shop()) / laneCount;
        long length = (long) Math.max(SHORTEST_ROUND, Math.min(affordable, (double)
                Math.min(LONGEST_ROUND, steps / laneCount / ROUNDS_SO_FAR)));
        List<Report> reports = search.inParallel(
                laneCount, number -> run(lanes.isEmpty() ? newLane(number) : lanes.get(number), length));
        lanes = reports.stream().map(Report::lane).toList();
        long used = 0;
        for (Report report : reports) {
            report.lane.learned = report.lane.encoding.engine().share();
            report.outcome.best().ifPresent(standing::offer);
            used += report.outcome.steps();
        }
        steps += used;
        Effort.charge(budget, used, encoder.shop());
        boolean isRefuted = reports.stream().anyMatch(report -> report.outcome.isComplete());
        if (isRefuted) {
            standing.refute(limit);
        } else if (laneCount > 1 && steps >= laneCount * STEPS_BEFORE_SPLITTING) {
            keepSplit();
        }
        return isRefuted;
    }

    private void keepSplit() {
        Engine first = lanes.get(0).encoding.engine();
        if (split.length > 0 && Arrays.stream(split).noneMatch(first::isSettled)) {
            return;
        }
        split = first.firstChoices(Integer.SIZE - Integer.numberOfLeadingZeros(laneCount - 1));
        for (int lane = 0; lane < laneCount; lane++) {
            long[] own = new long[split.length];
            for (int bit = 0; bit < own.length; bit++) {
                own[bit] = (lane >> bit & 1) == 0 ? split[bit] : Literals.not(split[bit]);
            }
            lanes.get(lane).encoding.engine().beginWith(own);
        }
    }

    private Lane newLane(int number) {
        Value toBeat = standing.ceiling().beats(limit) ? standing.ceiling() : limit;
        return new Lane(encoder.encode(Question.toBeat(encoder.shop(), toBeat), Rng.derive(search.seed(), number)));
    }

    private Report run(Lane lane, long length) {
        catchUp(lane);
        return new Report(lane, lane.encoding.optimise(length));
    }

    /** The others' clauses may rest on any value up to the ceiling, so that comes first. */
    private void catchUp(Lane lane) {
        if (standing.ceiling().beats(lane.ceiling)) {
            lane.ceiling = standing.ceiling();
            lane.encoding.beat(lane.ceiling);
        }
        Schedule best = standing.best().schedule();
        if (!best.equals(lane.guide)) {
            lane.guide = best;
            lane.encoding.follow(best);
        }
        for (Lane other : lanes) {
            if (!other.equals(lane)) {
                lane.encoding.engine().adopt(other.learned);
            }
        }
    }
}
