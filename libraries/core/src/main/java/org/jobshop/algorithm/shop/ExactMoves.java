package org.jobshop.algorithm.shop;

import static org.jobshop.algorithm.build.Network.NONE;

import org.jobshop.algorithm.build.Choices;
import org.jobshop.algorithm.build.Links;
import org.jobshop.algorithm.build.Modes;
import org.jobshop.algorithm.build.Network;
import org.jobshop.algorithm.build.Schedules;
import org.jobshop.instance.Rule;
import org.jobshop.search.Rng;

/** Draws a change to one node of a schedule: to its place in the order, or to one of its {@link Choices}. */
final class ExactMoves {
    /** Each is the share of the draws that the moves before it have left, where it applies. */
    private static final double BRIDGE = 0.2;

    private static final double OTHER_HOLD = 0.3;
    private static final double OTHER_BATCH = 0.6;
    private static final double OTHER_MACHINE = 0.35;
    private static final double OTHER_CREW = 0.1;
    private static final double SHIFT_JOB = 0.1;
    private static final double SHIFT = 0.15;

    private static final double EXCHANGE = 0.3;
    private static final double ONE_MORE_BACK = 0.4;

    /** The mean length of a shift, in mean durations. */
    private static final double SHIFT_LENGTH = 3;

    /** How many places on either side are searched for a node that shortens a changeover. */
    private static final int BRIDGE_REACH = 500;

    private final Network network;
    private final Modes modes;
    private final OrderEditor editor;
    private final Choices choices;
    private final Rng random;
    private final boolean mayWait;

    ExactMoves(Network network, OrderEditor editor, Rng random) {
        this.network = network;
        modes = network.modes;
        this.editor = editor;
        choices = editor.choices;
        this.random = random;
        mayWait = network.instance.has(Rule.EARLINESS);
    }

    /** The trial may turn out to change nothing. */
    void tryOn(int node) {
        int mode = choices.modes[node];
        boolean isBatched = network.batchCapacity[modes.machine[mode]] > 0;
        if (network.hasSetups && editor.breaksHardRule(node) && chance(BRIDGE)) {
            bridgeChangeover(node);
        } else if ((choices.holds[node] > 0 || (mayWait && network.completes[node] != NONE)) && chance(OTHER_HOLD)) {
            changeHold(node);
        } else if (isBatched && chance(OTHER_BATCH)) {
            changeBatch(node);
        } else if (modes.count(node) > 1 && chance(OTHER_MACHINE)) {
            changeMachine(node);
        } else if (modes.hasNeeds(mode) && chance(OTHER_CREW)) {
            changeCrew(node);
        } else if (chance(SHIFT_JOB)) {
            shiftRestOfJob(node, randomShift());
        } else if (chance(SHIFT)) {
            shiftWithTies(node, randomShift());
        } else {
            overtake(node);
        }
    }

    /** Puts the node before what it waits for, or that after it. */
    private void overtake(int node) {
        int other = editor.previous[node];
        int cause = editor.paths.isCritical[node] ? editor.paths.cause[node] : NONE;
        if (cause != NONE && network.job(cause) != network.job(node) && random.nextInt(4) > 0) {
            other = cause;
        }
        if (!isNode(other)) {
            shiftWithTies(node, randomShift());
            return;
        }
        other = editor.leader[other];
        while (isNode(editor.previous[other]) && chance(ONE_MORE_BACK)) {
            other = editor.leader[editor.previous[other]];
        }
        long gap = editor.start[node] - editor.start[other];
        int mover = random.nextBoolean() ? node : other;
        if (isTied(mover) && random.nextBoolean()) {
            shiftWithTies(mover, mover == node ? -gap - 1 : gap + 1);
        } else if (mover == node) {
            editor.move(node, editor.place[other]);
        } else {
            editor.move(other, editor.place[node]);
        }
    }

    /** Puts a short node before this one, if changing over by way of its family is quicker. A pin may leave no other way. */
    private void bridgeChangeover(int node) {
        int before = editor.previous[node];
        int machine = modes.machine[choices.modes[node]];
        int target = editor.place[node];
        int bridge = NONE;
        int found = 0;
        int last = before == NONE ? -1 : Math.min(network.size - 1, target + BRIDGE_REACH);
        for (int at = Math.max(0, target - BRIDGE_REACH); at <= last; at++) {
            int other = editor.order[at];
            int mode = modes.on(other, machine);
            if (mode != NONE
                    && !network.isPinned(other)
                    && network.changeover(machine, before, other)
                                    + modes.duration[mode]
                                    + network.changeover(machine, other, node)
                            < network.changeover(machine, before, node)
                    && random.nextInt(++found) == 0) {
                bridge = other;
            }
        }
        if (bridge != NONE) {
            choices.modes[bridge] = modes.on(bridge, machine);
            editor.touch(bridge);
            editor.move(bridge, editor.place[bridge] < target ? target - 1 : target);
        }
    }

    private void changeMachine(int node) {
        int from = modes.machine[choices.modes[node]];
        int mode = modes.first[node] + random.nextInt(modes.count(node) - 1);
        mode += mode >= choices.modes[node] ? 1 : 0;
        int target = placeBetweenNeighbours(node);
        if (chance(EXCHANGE)) {
            sendNextNodeTo(from, modes.machine[mode], target);
        }
        choices.modes[node] = mode;
        editor.touch(node);
        editor.move(node, target);
    }

    /** Gives the first node that a machine runs from this place on to the other machine, if it can take it. */
    private void sendNextNodeTo(int other, int machine, int place) {
        for (int i = place; i < network.size; i++) {
            int node = editor.order[i];
            if (modes.machine[choices.modes[node]] == machine) {
                int mode = modes.on(node, other);
                choices.modes[node] = mode == NONE ? choices.modes[node] : mode;
                editor.touch(node);
                return;
            }
        }
    }

    /** Lets the node, or the one whose people it waits for, prefer others. */
    private void changeCrew(int node) {
        int cause = editor.paths.isCritical[node] ? editor.paths.cause[node] : NONE;
        int changed = cause != NONE && modes.hasNeeds(choices.modes[cause]) && random.nextBoolean() ? cause : node;
        long halfOfTheBits = random.nextLong();
        choices.crews[changed] = halfOfTheBits & random.nextLong();
        editor.touch(changed);
    }

    /** Takes the node out of its batch, moves the whole batch, or puts the node into the nearest other one of its family. */
    private void changeBatch(int node) {
        int kind = random.nextInt(4);
        editor.touch(node);
        if (kind == 0) {
            choices.joins[node] = !choices.joins[node];
        } else if (kind == 1) {
            moveBatchBack(node);
        } else {
            int step = random.nextBoolean() ? 1 : -1;
            int at = editor.place[node] + step;
            while (at >= 0 && at < network.size && !isOtherBatchFor(node, editor.order[at])) {
                at += step;
            }
            if (at >= 0 && at < network.size) {
                joinOrExchange(node, editor.order[at], step);
            }
        }
    }

    private void joinOrExchange(int node, int member, int step) {
        int source = editor.place[node];
        int ownMode = choices.modes[node];
        boolean wasJoined = editor.leader[node] != node;
        choices.modes[node] = modes.on(node, modes.machine[choices.modes[member]]);
        choices.joins[node] = true;
        editor.move(node, editor.place[member] + (step < 0 ? 1 : 0));
        int otherMode = modes.on(member, modes.machine[ownMode]);
        if (otherMode != NONE && chance(EXCHANGE)) {
            choices.joins[node] = editor.leader[member] != member;
            choices.joins[member] = wasJoined;
            choices.modes[member] = otherMode;
            editor.touch(member);
            editor.move(member, source);
        }
    }

    private void moveBatchBack(int node) {
        int first = editor.leader[node];
        if (isNode(editor.previous[first])) {
            int other = editor.leader[editor.previous[first]];
            int last = editor.place[node];
            for (int at = editor.place[first]; at <= last; at++) {
                if (editor.leader[editor.order[at]] == first) {
                    editor.move(editor.order[at], editor.place[other]);
                }
            }
        }
    }

    private boolean isOtherBatchFor(int node, int other) {
        int machine = modes.machine[choices.modes[other]];
        return network.family[other] == network.family[node]
                && editor.leader[other] != editor.leader[node]
                && network.batchCapacity[machine] > 0
                && modes.on(node, machine) != NONE;
    }

    private void changeHold(int node) {
        int kind = mayWait && network.completes[node] != NONE ? random.nextInt(4) : 0;
        long dueEnd = Schedules.dueEnd(network, node);
        choices.holds[node] = switch (kind) {
            case 0 -> 0;
            case 1 -> dueEnd;
            default -> Math.max(0, Math.min(dueEnd, editor.end[node] + randomShift() / (1 + random.nextInt(16))));
        };
        editor.touch(node);
        if (kind == 1 && random.nextBoolean()) {
            editor.moveToTime(node, dueEnd - modes.duration[choices.modes[node]]);
        }
    }

    /** Moves the node and all steps before it earlier, or it and all steps after it later. */
    private void shiftRestOfJob(int node, long by) {
        int step = by < 0 ? -1 : 1;
        int far = node;
        while (isNode(far + step) && network.job(far + step) == network.job(node)) {
            far += step;
        }
        shift(far, node, by);
    }

    /** Moves the node together with the steps that it may not wait for, and those that may not wait for it. */
    private void shiftWithTies(int node, long by) {
        int first = node;
        while (isTiedToTheNext(first - 1)) {
            first--;
        }
        int last = node;
        while (isTiedToTheNext(last)) {
            last++;
        }
        shift(by < 0 ? first : last, by < 0 ? last : first, by);
    }

    private void shift(int from, int to, long by) {
        int step = from < to ? 1 : -1;
        for (int node = from; node != to + step; node += step) {
            editor.moveToTime(node, editor.start[node] + by);
        }
    }

    private boolean isTied(int node) {
        return isTiedToTheNext(node - 1) || isTiedToTheNext(node);
    }

    private boolean isTiedToTheNext(int node) {
        Links arcs = network.successors;
        return node >= 0
                && arcs.counts[node] > 0
                && arcs.targets[arcs.first[node]] == node + 1
                && Network.ties(arcs.arcs[arcs.first[node]]);
    }

    private int placeBetweenNeighbours(int node) {
        int low = 0;
        int high = network.size - 1;
        for (int arc = network.predecessors.first[node]; arc < network.predecessors.first[node + 1]; arc++) {
            low = Math.max(low, editor.place[network.predecessors.targets[arc]] + 1);
        }
        for (int arc = network.successors.first[node]; arc < network.successors.first[node + 1]; arc++) {
            high = Math.min(high, editor.place[network.successors.targets[arc]] - 1);
        }
        int reach = (int) (network.machineCount * SHIFT_LENGTH * random.nextExponential()) + 1;
        low = Math.max(low, editor.place[node] - reach);
        high = Math.min(high, editor.place[node] + reach);
        return low + random.nextInt(high - low + 1);
    }

    private long randomShift() {
        long length = 1 + (long) (SHIFT_LENGTH * network.meanDuration * random.nextExponential());
        return random.nextBoolean() ? length : -length;
    }

    private boolean isNode(int node) {
        return node >= 0 && node < network.size;
    }

    private boolean chance(double share) {
        return random.nextFloat() < share;
    }
}
