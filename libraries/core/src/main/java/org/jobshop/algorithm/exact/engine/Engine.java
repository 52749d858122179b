package org.jobshop.algorithm.exact.engine;

import static org.jobshop.algorithm.exact.engine.Literals.not;
import static org.jobshop.algorithm.exact.engine.Literals.side;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jobshop.search.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Finds values for integer variables that keep all constraints, or proves that there are none. First state the problem,
 * and then {@link #search}; between searches, only clauses may be added. One thread at a time may use it.
 *
 * <p>When every {@link Choice} is decided and every {@link Start} and {@linkplain #fixLast late term} fixed, the
 * variables' lower bounds must be a solution. It is up to the caller to state the problem so.
 */
public final class Engine {
    /** The most tasks that {@link #addPrecedences} and {@link #addEdgeFinding} take. */
    public static final int MAX_TASKS = Precedences.MAX_TASKS;

    private static final int MAX_VARIABLES = 1 << 20;

    /** The conflicts between two restarts are this share of those so far, within these limits. */
    private static final int RESTARTS_SO_FAR = 32;

    private static final int LEAST_RESTART_INTERVAL = 200;
    private static final int MOST_RESTART_INTERVAL = 2000;

    /** Learned clauses that span at most so many levels are worth another engine's while. */
    private static final int SHARED_GLUE = 8;

    /** Looking at so many choices takes as long as one event. */
    private static final int SCANS_PER_STEP = 32;

    /** How a search ended. */
    public enum Result {
        SOLVED,
        IMPOSSIBLE,
        OPEN
    }

    private final Trail trail = new Trail();
    private final Arcs arcs = new Arcs(trail);
    private final Clauses clauses = new Clauses(trail);
    private final Propagators propagators = new Propagators();
    private final Reasons reasons = new Reasons(trail, clauses, propagators);
    private final Branching branching;
    private final Analysis analysis;

    /** Clauses for other engines: each its length, its glue and its literals. */
    private final Longs shared = new Longs();

    private @Nullable Witness witness;
    private boolean isImpossible;
    private int propagated;
    private long events;
    private long conflicts;
    private long restartAt = LEAST_RESTART_INTERVAL;

    /** The seed breaks ties between choices. */
    public Engine(long seed) {
        branching = new Branching(trail, new Rng(seed));
        analysis = new Analysis(reasons, branching);
        newVariable(0, 0);
    }

    /** Returns its term. An empty range makes the problem impossible. */
    public long newVariable(long low, long high) {
        if (Math.max(Math.abs(low), Math.abs(high)) > Literals.MAX_VALUE) {
            throw new TooLargeException("its numbers have too many digits");
        }
        if (trail.sides == 2 * MAX_VARIABLES) {
            throw new TooLargeException("it needs too many variables");
        }
        isImpossible |= low > high;
        long term = trail.newVariable(low, Math.max(low, high));
        arcs.reserve(trail.sides);
        propagators.reserve(trail.sides);
        return term;
    }

    /** Returns the literal that it is true. */
    public long newBoolean() {
        return Literals.atLeast(newVariable(0, 1), 1);
    }

    /** At least one of the literals holds. A known solution that breaks this is no longer checked against. */
    public void addClause(long... literals) {
        backtrack(0);
        long[] weakest = literals.clone();
        Arrays.sort(weakest);
        int length = 0;
        for (long literal : weakest) {
            if (length == 0 || side(weakest[length - 1]) != side(literal)) {
                weakest[length++] = literal;
            }
        }
        if (witness != null && !witness.allows(weakest, 0, length)) {
            witness = null;
        }
        isImpossible |= !clauses.addAtRoot(weakest, 0, length, Clauses.GIVEN);
    }

    /** If the Boolean holds, the term {@code later} is at least {@code earlier}. */
    public void addArc(long condition, long earlier, long later) {
        if (side(earlier) == side(later)) {
            addClause(later <= earlier ? Literals.TRUE : not(condition));
        } else if (!holds(not(condition)) && high(earlier) > low(later)) {
            arcs.add(condition, earlier, later);
        }
    }

    /** If the Boolean holds, y ≥ f(x). The function must never fall. */
    public void addCurve(long condition, long x, LongUnaryOperator function, long y) {
        propagators.add(new Curve(trail, propagators, condition, x, function, y));
    }

    /** The sum of one or more terms, each times its positive factor, is at most the limit. */
    public void addSum(long[] factors, long[] terms, long limit) {
        propagators.add(new Sum(trail, propagators, factors, terms, limit));
    }

    /**
     * Adds reasoning on sets to arcs that keep tasks apart. The Boolean {@code before[i][j]} must imply, by an arc, that j
     * starts at least i's positive length after i, and any two tasks that come before a third must be in some order.
     */
    public void addPrecedences(long[] starts, long[] lengths, long[][] before) {
        propagators.add(new Precedences(trail, propagators, starts, lengths, before));
    }

    /** Adds reasoning on the windows of tasks that all run, and that other constraints keep apart. */
    public void addEdgeFinding(long[] starts, long[] lengths) {
        propagators.add(new EdgeFinding(trail, propagators, starts, lengths));
    }

    /** The uses never exceed the capacity together. Their starts must be {@linkplain #setStarts set}. */
    public void addTimetable(List<Use> uses, long capacity) {
        propagators.add(new Timetable(trail, propagators, uses, capacity));
    }

    public void addChoice(Choice choice) {
        branching.add(choice);
    }

    /** Replaces the starts. They compete with the choices, and are then fixed in this order, each as low as it can. */
    public void setStarts(List<Start> starts) {
        branching.setStarts(starts);
    }

    /** Has the search fix this term after all choices, as low as it can. */
    public void fixLast(long term) {
        branching.addHalved(term);
    }

    /** Has the search try this value of a choice first. */
    public void prefer(long literal) {
        branching.prefer(literal);
    }

    /** Turns on the checked mode, against the solution that an engine with the same variables has just found. */
    public void checkAgainst(Engine solved) {
        witness = new Witness(solved.trail, reasons);
    }

    /** While the problem is stated: tightens the bounds by the constraints so far. Returns false if they cannot hold. */
    public boolean tighten() {
        isImpossible = isImpossible || !arcs.sweep() || !propagate();
        trail.settle();
        propagated = 0;
        return !isImpossible;
    }

    public boolean holds(long literal) {
        return trail.holds(literal);
    }

    /** After a search that ended {@link Result#SOLVED}, the term's value, if it is a variable plus a constant. */
    public long low(long term) {
        return trail.low(term);
    }

    public long high(long term) {
        return trail.high(term);
    }

    /** A measure of the work so far that is the same on every machine. */
    public long steps() {
        return events + branching.scanned / SCANS_PER_STEP;
    }

    public long conflicts() {
        return conflicts;
    }

    /** Searches for about so many more {@link #steps}. The next search goes on from there. */
    public Result search(long steps) {
        long end = steps() + steps;
        if (!clauses.areWatched() && tighten()) {
            branching.start();
            simplify();
        }
        while (!isImpossible) {
            boolean hasFailed = !propagate();
            branching.notice(hasFailed);
            if (hasFailed) {
                isImpossible = trail.level == 0 || !learn();
            } else if (steps() >= end) {
                return Result.OPEN;
            } else if (conflicts >= restartAt) {
                restartAt = conflicts
                        + Math.max(
                                LEAST_RESTART_INTERVAL, Math.min(MOST_RESTART_INTERVAL, conflicts / RESTARTS_SO_FAR));
                backtrack(0);
                if (clauses.areTooMany() && tighten()) {
                    simplify();
                }
            } else if (!decide()) {
                return Result.SOLVED;
            }
        }
        Witness.require(witness == null, "it denies the known solution");
        return Result.IMPOSSIBLE;
    }

    /** Hands over the best clauses learned since the last call, for {@link #adopt}. */
    public long[] share() {
        long[] batch = shared.toArray();
        shared.size = 0;
        return batch;
    }

    /** Takes clauses from an engine with the same variables, whose constraints all follow from this one's. */
    public void adopt(long[] batch) {
        backtrack(0);
        long[] copy = batch.clone();
        for (int i = 0; i < copy.length; i += 2 + (int) copy[i]) {
            if (witness != null) {
                witness.checkClause(copy, i + 2, (int) copy[i]);
            }
            isImpossible |= !clauses.addAtRoot(copy, i + 2, (int) copy[i], (int) copy[i + 1]);
        }
    }

    /** Has the search decide these literals before any others, as far as they are open. It proves no less for that. */
    public void beginWith(long[] literals) {
        backtrack(0);
        branching.beginWith(literals);
    }

    /** The literals of at most so many choices that are open at the root, and that the search would decide first. */
    public long[] firstChoices(int count) {
        backtrack(0);
        return isImpossible ? new long[0] : branching.bestChoices(count);
    }

    /** Whether the literal or its negation holds at the root. */
    public boolean isSettled(long literal) {
        long holding = holds(literal) ? literal : not(literal);
        return holds(holding) && (trail.cause(holding) == Trail.NONE || trail.levels[trail.cause(holding)] == 0);
    }

    private boolean decide() {
        if (trail.level == 0) {
            tighten();
        }
        long decision = branching.next();
        if (decision != Branching.NONE) {
            trail.decide(decision);
        }
        return decision != Branching.NONE;
    }

    /** Clauses and arcs are cheap, so they settle before each propagator runs. Returns false on a conflict. */
    private boolean propagate() {
        boolean areWatched = clauses.areWatched();
        while (true) {
            while (propagated < trail.size) {
                int event = propagated++;
                long literal = trail.literals[event];
                int side = side(literal);
                events++;
                if (witness != null) {
                    witness.checkEvent(event);
                }
                if (areWatched && !clauses.propagate(trail.replaced[event], literal)) {
                    return false;
                }
                if (trail.latest[side] == event) {
                    propagators.wake(side);
                    if (!arcs.propagate(side)) {
                        return false;
                    }
                }
            }
            if (propagators.isIdle()) {
                return true;
            }
            Propagator next = propagators.next();
            events += next.steps();
            if (!next.propagate()) {
                return false;
            }
        }
    }

    /** Learns a clause from the conflict, and goes back to where it asserts a literal. Returns false at the root. */
    private boolean learn() {
        conflicts++;
        Longs conflict = reasons.conflict();
        if (witness != null) {
            witness.checkConflict(conflict);
        }
        if (!analysis.learn(conflict)) {
            return false;
        }
        long[] literals = analysis.clause.items;
        int length = analysis.clause.size;
        if (witness != null) {
            witness.checkClause(literals, 0, length);
        }
        if (analysis.glue <= SHARED_GLUE) {
            shared.add(length);
            shared.add(analysis.glue);
            for (int i = 0; i < length; i++) {
                shared.add(literals[i]);
            }
        }
        branching.decay();
        backtrack(analysis.level);
        return length == 1
                ? trail.raise(literals[0], Trail.DECISION, 0, 0)
                : trail.raise(literals[0], Trail.CLAUSE, clauses.add(literals, 0, length, analysis.glue), 0);
    }

    private void simplify() {
        arcs.simplify();
        isImpossible |= !clauses.rebuild();
    }

    private void backtrack(int level) {
        if (level < trail.level) {
            trail.backtrack(level);
            propagated = trail.size;
            propagators.clearQueue();
        }
    }
}
