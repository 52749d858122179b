package org.jobshop.algorithm.sweep;

import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.search.Rng;

/**
 * A stretch of a schedule's order, which one thread sweeps back and forth while the rest stays as it is.
 *
 * <p>A node has two sides of four ints each, one facing the past and one the future. A side holds the longest path from
 * its end of time, and points to the same side of its neighbours in that direction. The sides mirror each other, so the
 * same code sweeps both ways, and one array leaves the processor's registers free for the arithmetic.
 *
 * <p>The first nodes are boundaries, numbered as in {@link Cut}: each stands before its machine's or job's first
 * operation and after its last. The operations follow roughly in time order, so a sweep reads memory almost in sequence.
 */
final class Slab {
    /** A sweep each way takes about as long as this many tabu iterations. */
    static final int EVALUATIONS_BOTH_WAYS = 12;

    /** The node's own duration is included. */
    private static final int LENGTH = 0;

    private static final int IN_JOB = 1;
    private static final int ON_MACHINE = 2;
    private static final int DURATION = 3;

    /** Where the sides lie in a node. */
    private static final int PAST = 0;

    private static final int FUTURE = 4;

    /** Exclusive or with this turns one side's address into the other's. */
    private static final int OTHER = PAST ^ FUTURE;

    private static final int NODE = 8;
    private static final int UNPLACED = -1;

    private final FlatShop shop;
    private final int boundaries;
    private final int[] nodes;

    /** Stands for the job neighbours of a machine's boundary, and is never placed. So nothing swaps with a boundary. */
    private final int nowhere;

    private final int[] operations;

    /** The sides that the next sweep will place, in an order that keeps all precedences. */
    private final int[] order;

    private final int[] agenda;
    private final TimeSort sort;
    private Cut from;
    private Cut to;
    private int count;

    Slab(FlatShop shop, int capacity) {
        this.shop = shop;
        boundaries = shop.machineCount + shop.jobCount;
        nowhere = (boundaries + capacity) * NODE;
        nodes = new int[nowhere + NODE];
        nodes[nowhere + LENGTH] = UNPLACED;
        operations = new int[capacity];
        order = new int[capacity];
        agenda = new int[capacity];
        sort = new TimeSort(capacity);
        from = new Cut(shop, 0);
        to = from;
    }

    /** Takes the operations between two cuts of the whole order. */
    void load(int[] whole, Cut from, Cut to) {
        this.from = from;
        this.to = to;
        count = to.place - from.place;
        receive(to.after, FUTURE);
        for (int boundary = 0; boundary < boundaries; boundary++) {
            int node = boundary * NODE;
            link(node, node, ON_MACHINE);
            link(node, node, IN_JOB);
            if (boundary < shop.machineCount) {
                nodes[node + IN_JOB] = nowhere;
                nodes[node + FUTURE + IN_JOB] = nowhere;
            }
        }
        System.arraycopy(whole, from.place, operations, 0, count);
        for (int i = 0; i < count; i++) {
            int op = operations[i];
            int node = (boundaries + i) * NODE;
            nodes[node + DURATION] = shop.duration[op];
            nodes[node + FUTURE + DURATION] = shop.duration[op];
            append(node, shop.machine[op] * NODE, ON_MACHINE);
            append(node, (shop.machineCount + shop.job[op]) * NODE, IN_JOB);
            order[i] = node;
        }
        for (int i = count - 1; i >= 0; i--) {
            time(order[i] + FUTURE);
        }
    }

    /** Puts the operations back between their cuts. */
    void store(int[] whole) {
        for (int i = 0; i < count; i++) {
            whole[from.place + i] = operations[order[i] / NODE - boundaries];
        }
    }

    /** Sweeps forwards, then backwards. A swap may lengthen its path by {@code noise} times an exponential variate. */
    void sweepBothWays(float noise, Rng random) {
        receive(from.before, PAST);
        sweep(noise, (int) random.nextLong());
        send(PAST, to.before);
        receive(to.after, FUTURE);
        sweep(noise, (int) random.nextLong());
        send(FUTURE, from.after);
    }

    private void receive(int[] lengths, int facing) {
        synchronized (lengths) {
            for (int boundary = 0; boundary < boundaries; boundary++) {
                nodes[boundary * NODE + facing + LENGTH] = lengths[boundary];
            }
        }
    }

    private void send(int facing, int[] lengths) {
        synchronized (lengths) {
            for (int boundary = 0; boundary < boundaries; boundary++) {
                int arc = boundary < shop.machineCount ? ON_MACHINE : IN_JOB;
                lengths[boundary] = nodes[nodes[boundary * NODE + facing + arc] + LENGTH];
            }
        }
    }

    /** Orders the agenda by each operation's end, taken halfway between its earliest and its latest. */
    private void plan() {
        int[] keys = sort.keys;
        for (int i = 0; i < count; i++) {
            int side = order[i];
            keys[i] = time(side) - nodes[(side ^ OTHER) + LENGTH] + nodes[side + DURATION];
        }
        sort.sort(order, count, agenda);
        int facing = order[0] & OTHER;
        for (int node = boundaries; node < boundaries + count; node++) {
            nodes[node * NODE + facing + LENGTH] = UNPLACED;
        }
    }

    /**
     * Places each operation u on the agenda, but first lets its machine's next one, v, go ahead if that is good enough.
     * The paths behind are fresh, and those ahead still hold, as nothing there has changed. So the test is exact.
     */
    private void sweep(float noise, int seed) {
        plan();
        int[] n = nodes;
        int unplaced = count;
        for (int i = 0; unplaced > 0; ) {
            int u = agenda[i];
            if (n[u + LENGTH] != UNPLACED) {
                i++;
                continue;
            }
            int v = n[(u ^ OTHER) + ON_MACHINE] ^ OTHER;
            int previous = n[u + ON_MACHINE];
            int next = n[(v ^ OTHER) + ON_MACHINE];
            int uReady = n[n[u + IN_JOB] + LENGTH];
            int vReady = n[n[v + IN_JOB] + LENGTH];
            int uTail = n[n[(u ^ OTHER) + IN_JOB] + LENGTH];
            int vTail = n[n[(v ^ OTHER) + IN_JOB] + LENGTH];
            int uEnd = Math.max(n[previous + LENGTH], uReady) + n[u + DURATION];
            int vEnd = Math.max(n[previous + LENGTH], vReady) + n[v + DURATION];
            int kept = Math.max(uEnd + uTail, Math.max(uEnd, vReady) + n[(v ^ OTHER) + LENGTH]);
            int swapped = Math.max(
                    vEnd + vTail, Math.max(vEnd, uReady) + n[u + DURATION] + Math.max(uTail, n[next + LENGTH]));
            int room = kept - swapped + (int) (noise * Exponentials.of(seed + unplaced));
            // One branch for two tests: if v's job predecessor is placed, a swap cannot make a cycle.
            if ((room | vReady) < 0) {
                n[u + LENGTH] = uEnd;
                order[--unplaced] = u ^ OTHER;
                i++;
            } else {
                link(previous, v, ON_MACHINE);
                link(v, u, ON_MACHINE);
                link(u, next ^ OTHER, ON_MACHINE);
                n[v + LENGTH] = vEnd;
                order[--unplaced] = v ^ OTHER;
            }
        }
    }

    /** Sets a side's length from its neighbours', and returns it. */
    private int time(int side) {
        int length = Math.max(nodes[nodes[side + IN_JOB] + LENGTH], nodes[nodes[side + ON_MACHINE] + LENGTH])
                + nodes[side + DURATION];
        nodes[side + LENGTH] = length;
        return length;
    }

    private void append(int node, int boundary, int arc) {
        link(nodes[boundary + arc], node, arc);
        link(node, boundary, arc);
    }

    /** Makes two nodes neighbours. They are given by the same side, the one that {@code first} lies towards. */
    private void link(int first, int second, int arc) {
        nodes[second + arc] = first;
        nodes[(first ^ OTHER) + arc] = second ^ OTHER;
    }
}
