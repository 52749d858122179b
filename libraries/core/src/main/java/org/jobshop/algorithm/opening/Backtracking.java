package org.jobshop.algorithm.opening;

import java.util.Arrays;
import java.util.Optional;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.search.Budget;

/**
 * Non-delay dispatching that aims at the lower bound, and takes a choice back as soon as some machine or job can no longer
 * end by then. Where nearly all machines and jobs are tight, a wrong choice shows within a few steps, whereas a local
 * search finds nothing to lead it to the one schedule that fits. On any other shop this soon gives up.
 */
final class Backtracking {
    private static final int NONE = -1;

    /** Steps without getting further than before, for each machine and job. */
    private static final int PATIENCE = 50;

    private final FlatShop shop;
    private final int bound;

    /** By job: its next operation, when it may start, and the work that is left. */
    private final int[] front;

    private final int[] ready;
    private final int[] jobWork;

    /** By machine. */
    private final int[] free;

    private final int[] machineWork;

    /** By step: the operation placed, and the two times that it replaced. */
    private final int[] order;

    private final int[] wasReady;
    private final int[] wasFree;
    private int placed;

    Backtracking(FlatShop shop) {
        this.shop = shop;
        bound = shop.lowerBound();
        front = Arrays.copyOfRange(shop.jobNext, shop.size + shop.machineCount, shop.nodeCount());
        ready = new int[shop.jobCount];
        jobWork = shop.workOfJobs();
        free = new int[shop.machineCount];
        machineWork = shop.workOfMachines();
        order = new int[shop.size];
        wasReady = new int[shop.size];
        wasFree = new int[shop.size];
    }

    /** Looks for an optimal schedule, if {@code evaluations} pay for at least one way through the shop. */
    Optional<Sequence> search(long evaluations, Budget budget) {
        // A step looks at every machine and job, and an evaluation at every operation.
        long stepCost = (long) shop.machineCount + shop.jobCount;
        long allowed = evaluations < stepCost ? 0 : (long) ((double) evaluations * shop.size / stepCost);
        long steps = 0;
        long lastAdvance = 0;
        int furthest = 0;
        int tried = NONE;
        while (placed < shop.size
                && steps < Math.min(allowed, lastAdvance + PATIENCE * stepCost)
                && !budget.isSpentAfter(stepCost, Long.MAX_VALUE)) {
            steps++;
            int job = choiceAfter(tried);
            if (job == NONE && placed == 0) {
                break;
            }
            tried = job == NONE ? takeBack() : NONE;
            if (job != NONE) {
                place(job);
            }
            if (placed > furthest) {
                furthest = placed;
                lastAdvance = steps;
            }
        }
        budget.charge(Math.min(budget.evaluationsLeft(), steps * stepCost / shop.size));
        return placed == shop.size ? Optional.of(new Sequence(order, bound)) : Optional.empty();
    }

    /** Of the jobs that wait for the machine that can start first, the most urgent after the one tried last. */
    private int choiceAfter(int tried) {
        int now = Integer.MAX_VALUE;
        int machine = NONE;
        for (int job = 0; job < front.length; job++) {
            if (front[job] < shop.size) {
                int start = Math.max(ready[job], free[shop.machine[front[job]]]);
                if (start + jobWork[job] > bound) {
                    return NONE;
                }
                if (start < now) {
                    now = start;
                    machine = shop.machine[front[job]];
                }
            }
        }
        for (int work : machineWork) {
            if (now + work > bound) {
                return NONE;
            }
        }
        int choice = NONE;
        for (int job = 0; job < front.length; job++) {
            boolean waits = ready[job] <= now && front[job] < shop.size && shop.machine[front[job]] == machine;
            if (waits && (tried == NONE || isMoreUrgent(tried, job)) && (choice == NONE || isMoreUrgent(job, choice))) {
                choice = job;
            }
        }
        return choice;
    }

    private boolean isMoreUrgent(int job, int other) {
        return jobWork[job] > jobWork[other] || (jobWork[job] == jobWork[other] && job < other);
    }

    private void place(int job) {
        int op = front[job];
        int machine = shop.machine[op];
        order[placed] = op;
        wasReady[placed] = ready[job];
        wasFree[placed++] = free[machine];
        ready[job] = Math.max(ready[job], free[machine]) + shop.duration[op];
        free[machine] = ready[job];
        jobWork[job] -= shop.duration[op];
        machineWork[machine] -= shop.duration[op];
        front[job] = shop.jobNext[op];
    }

    /** Undoes the last step, and returns its job. */
    private int takeBack() {
        int op = order[--placed];
        int job = shop.job[op];
        int machine = shop.machine[op];
        ready[job] = wasReady[placed];
        free[machine] = wasFree[placed];
        jobWork[job] += shop.duration[op];
        machineWork[machine] += shop.duration[op];
        front[job] = op;
        return job;
    }
}
