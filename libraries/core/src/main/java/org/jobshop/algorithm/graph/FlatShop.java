package org.jobshop.algorithm.graph;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a graph search works on: a whole instance, or a window of a schedule with everything around it frozen.
 *
 * <p>Nodes below {@link #size} are operations that take time. The others are boundary nodes, one per machine and one per
 * job. A boundary node stands before its first operation and after its last, with a fixed end (when the frozen past
 * releases it) and a fixed tail (how long the frozen future still takes). So no loop needs a test for "no neighbour".
 */
public final class FlatShop {
    /** Ticks per unit of time here. It is 1 unless the instance's times are too large for an int. */
    public final long unit;

    /** A window's makespan is not the whole schedule's, so it cannot meet a run's target. */
    public final boolean isWindow;

    public final int size;
    public final int machineCount;
    public final int jobCount;
    public final int[] duration;
    public final int[] machine;
    public final int[] job;
    public final int[] jobPrevious;
    public final int[] jobNext;
    public final int[] boundaryEnd;
    public final int[] boundaryTail;

    /** Takes each operation's job, machine and duration. A job's operations are in route order, maybe interleaved. */
    public FlatShop(int[] jobs, int[] machines, int[] durations, long unit, boolean isWindow) {
        this.unit = unit;
        this.isWindow = isWindow;
        size = jobs.length;
        machine = renumbered(machines);
        job = renumbered(jobs);
        machineCount = Arrays.stream(machine).max().orElse(-1) + 1;
        jobCount = Arrays.stream(job).max().orElse(-1) + 1;
        int nodes = size + machineCount + jobCount;
        duration = Arrays.copyOf(durations, nodes);
        boundaryEnd = new int[nodes];
        boundaryTail = new int[nodes];
        jobPrevious = IntStream.range(0, nodes).toArray();
        jobNext = jobPrevious.clone();
        for (int op = 0; op < size; op++) {
            int boundary = jobBoundary(op);
            jobPrevious[op] = jobPrevious[boundary];
            jobNext[op] = boundary;
            jobNext[jobPrevious[op]] = op;
            jobPrevious[boundary] = op;
        }
    }

    public int nodeCount() {
        return duration.length;
    }

    public int machineBoundary(int op) {
        return size + machine[op];
    }

    public int jobBoundary(int op) {
        return size + machineCount + job[op];
    }

    public double meanDuration() {
        return Arrays.stream(duration, 0, size).average().orElse(0);
    }

    public int[] workOfJobs() {
        return workBy(job, jobCount);
    }

    public int[] workOfMachines() {
        return workBy(machine, machineCount);
    }

    /** The work of the longest job or the busiest machine. */
    public int lowerBound() {
        return IntStream.concat(Arrays.stream(workOfJobs()), Arrays.stream(workOfMachines()))
                .max()
                .orElse(0);
    }

    /** Operations per machine, on average. */
    public int machineLoad() {
        return size / Math.max(1, machineCount);
    }

    /** Each operation's place on its machine, in a given order of all operations. */
    public int[] machinePlaces(int[] order) {
        int[] counts = new int[machineCount];
        int[] places = new int[size];
        for (int op : order) {
            places[op] = counts[machine[op]]++;
        }
        return places;
    }

    private int[] workBy(int[] group, int groupCount) {
        int[] work = new int[groupCount];
        for (int op = 0; op < size; op++) {
            work[group[op]] += duration[op];
        }
        return work;
    }

    /** The same grouping, numbered from 0 without gaps. */
    private static int[] renumbered(int[] groups) {
        Map<Integer, Integer> numbers = new HashMap<>();
        return Arrays.stream(groups)
                .map(group -> numbers.computeIfAbsent(group, g -> numbers.size()))
                .toArray();
    }
}
