package org.jobshop.algorithm.exact.engine;

import static org.jobshop.algorithm.exact.engine.Literals.not;
import static org.jobshop.algorithm.exact.engine.Literals.side;

import java.util.Arrays;

/**
 * The clauses, one after another in one array, each with at most one literal on a side. A clause is its place there. Its
 * first two literals are watched.
 *
 * <p>A side's watches are split by value into buckets, so that a small step of a bound visits few of them.
 */
final class Clauses {
    /** The glue of a clause that is never forgotten. That of a learned one is the number of levels that it spans. */
    static final int GIVEN = 0;

    private static final int LENGTH = 0;
    private static final int GLUE = 1;
    private static final int USE = 2;
    private static final int HEADER = 3;

    /** A watch is a blocker, and a key: the value that triggers it, above the bits of its clause. */
    private static final int CLAUSE_BITS = 24;

    private static final int BUCKET_BITS = 4;
    private static final int KEPT_GLUE = 2;
    private static final double USE_GROWTH = 1.0005;

    /** Learned clauses are halved when there are so many, or when they have so many literals. The first limit grows. */
    private static final int FIRST_ROOM = 2000;

    private static final int ROOM_STEP = 100;
    private static final int MAX_LEARNED_SIZE = 1 << 20;

    private final Trail trail;
    private final Longs store = new Longs();
    private final PairLists watches = new PairLists();

    /** By side: its first bucket, the literal at which that begins, and the bits of a bucket's width. */
    private int[] firstBuckets = new int[0];

    private long[] origins = new long[0];
    private int[] widths = new int[0];
    private int learnedCount;
    private int learnedSize;
    private int room = FIRST_ROOM;
    private double useStep = 1;

    Clauses(Trail trail) {
        this.trail = trail;
    }

    /** Stores two or more literals. Until {@link #rebuild} has seen all sides, nothing watches them. */
    int add(long[] literals, int from, int length, int glue) {
        int clause = store.size;
        if (clause + HEADER + length >= 1 << CLAUSE_BITS) {
            throw new TooLargeException("it needs too many clauses");
        }
        store.add(length);
        store.add(glue);
        store.add(Double.doubleToRawLongBits(useStep));
        for (int i = 0; i < length; i++) {
            store.add(literals[from + i]);
        }
        if (glue != GIVEN) {
            learnedCount++;
            learnedSize += length;
            useStep *= USE_GROWTH;
        }
        if (areWatched()) {
            watch(literals[from], clause, literals[from + 1]);
            watch(literals[from + 1], clause, literals[from]);
        }
        return clause;
    }

    /**
     * At the root: adds what is open of a clause, or makes its only open literal hold. Returns false if it has none. It
     * reorders the literals.
     */
    boolean addAtRoot(long[] literals, int from, int length, int glue) {
        int open = 0;
        for (int i = from; i < from + length; i++) {
            if (trail.holds(literals[i])) {
                return true;
            }
            if (!trail.holds(not(literals[i]))) {
                literals[from + open++] = literals[i];
            }
        }
        if (open > 1) {
            add(literals, from, open, glue);
        }
        return open > 1 || (open == 1 && trail.raise(literals[from], Trail.DECISION, 0, 0));
    }

    boolean areWatched() {
        return origins.length == trail.sides;
    }

    boolean areTooMany() {
        return learnedCount > room || learnedSize > MAX_LEARNED_SIZE;
    }

    /** Visits the clauses in which an event made a watched literal false. Returns false on a conflict. */
    boolean propagate(long replaced, long literal) {
        int last = bucket(literal);
        for (int bucket = bucket(replaced + 1); bucket <= last; bucket++) {
            if (!visit(watches.get(bucket), replaced, literal)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the negations of the clause's literals, but for the one on this side. */
    void explain(int clause, int side, Longs reason) {
        long[] items = store.items;
        for (int i = clause + HEADER, end = i + (int) items[clause + LENGTH]; i < end; i++) {
            if (side(items[i]) != side) {
                reason.add(not(items[i]));
            }
        }
    }

    void noteUse(int clause) {
        store.items[clause + USE] = Double.doubleToRawLongBits(use(store.items, clause) + useStep);
    }

    /**
     * At the root: simplifies the clauses, forgets the less useful half if there are too many, and watches the rest anew.
     * Returns false if one cannot hold.
     */
    boolean rebuild() {
        double leastWorth = areTooMany() ? medianWorth() : 0;
        int keptGlue = learnedSize > MAX_LEARNED_SIZE ? GIVEN : KEPT_GLUE;
        room += areTooMany() ? ROOM_STEP : 0;
        layOutBuckets();
        long[] old = store.toArray();
        double scale = useStep;
        store.size = 0;
        learnedCount = 0;
        learnedSize = 0;
        for (int clause = 0; clause < old.length; clause += HEADER + (int) old[clause + LENGTH]) {
            int glue = (int) old[clause + GLUE];
            useStep = use(old, clause) / scale;
            if ((glue <= keptGlue || worth(old, clause) > leastWorth || leastWorth == 0)
                    && !addAtRoot(old, clause + HEADER, (int) old[clause + LENGTH], glue)) {
                return false;
            }
        }
        useStep = 1;
        return true;
    }

    private boolean visit(long[] list, long replaced, long literal) {
        long[] items = store.items;
        long[] bounds = trail.bounds;
        long from = key(replaced + 1, 0);
        long to = key(literal + 1, 0);
        int falseSide = side(literal) ^ 1;
        for (int i = PairLists.FIRST; i < list[0]; i += 2) {
            long key = list[i];
            long blocker = list[i + 1];
            if (key >= to || key < from || bounds[side(blocker)] >= blocker) {
                continue;
            }
            int clause = (int) key & (1 << CLAUSE_BITS) - 1;
            int first = clause + HEADER;
            int watched = side(items[first]) == falseSide ? first : first + 1;
            long other = items[2 * first + 1 - watched];
            list[i + 1] = other;
            if (bounds[side(other)] >= other) {
                continue;
            }
            int end = first + (int) items[clause + LENGTH];
            int next = first + 2;
            while (next < end && bounds[side(items[next]) ^ 1] >= not(items[next])) {
                next++;
            }
            if (next < end) {
                long open = items[next];
                items[next] = items[watched];
                items[watched] = open;
                watch(open, clause, other);
                int last = (int) list[0] - 2;
                list[i] = list[last];
                list[i + 1] = list[last + 1];
                list[0] = last;
                i -= 2;
            } else if (!trail.raise(other, Trail.CLAUSE, clause, 0)) {
                return false;
            }
        }
        return true;
    }

    private void watch(long literal, int clause, long blocker) {
        watches.add(bucket(not(literal)), key(not(literal), clause), blocker);
    }

    /** Keys compare as their literals' values do. */
    private static long key(long trigger, int clause) {
        return (trigger << CLAUSE_BITS ^ Long.MIN_VALUE) + clause;
    }

    private int bucket(long literal) {
        int side = side(literal);
        return firstBuckets[side] + (int) (Math.max(0, literal - origins[side]) >> widths[side]);
    }

    private void layOutBuckets() {
        if (!areWatched()) {
            firstBuckets = new int[trail.sides];
            origins = new long[trail.sides];
            widths = new int[trail.sides];
        }
        int count = 0;
        for (int side = 0; side < trail.sides; side++) {
            origins[side] = trail.bounds[side] + 1;
            long span = Math.max(0, not(trail.bounds[side ^ 1]) - 1 - origins[side]);
            widths[side] = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(span) - BUCKET_BITS);
            firstBuckets[side] = count;
            count += (int) (span >> widths[side]) + 1;
        }
        watches.reserve(count);
        watches.clear();
    }

    private double medianWorth() {
        long[] items = store.items;
        double[] worths = new double[learnedCount];
        int count = 0;
        for (int clause = 0; clause < store.size; clause += HEADER + (int) items[clause + LENGTH]) {
            if (items[clause + GLUE] != GIVEN) {
                worths[count++] = worth(items, clause);
            }
        }
        Arrays.sort(worths);
        return worths[count / 2];
    }

    private static double worth(long[] items, int clause) {
        return use(items, clause) / (double) items[clause + GLUE];
    }

    private static double use(long[] items, int clause) {
        return Double.longBitsToDouble(items[clause + USE]);
    }
}
