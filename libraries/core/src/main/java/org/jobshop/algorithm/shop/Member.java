package org.jobshop.algorithm.shop;

import java.util.Arrays;
import org.jobshop.algorithm.build.Builder;
import org.jobshop.algorithm.build.Candidate;
import org.jobshop.algorithm.build.Choices;
import org.jobshop.algorithm.build.Links;
import org.jobshop.algorithm.build.Network;
import org.jobshop.instance.MachineCalendar;
import org.jobshop.search.Rng;

/** A schedule in a population, with the starts by which it is compared, crossed and mutated. */
final class Member {
    /** What a child takes from its second parent. */
    enum Crossing {
        SOME_JOBS,
        THE_END,
        A_STRETCH_OF_TIME
    }

    /** How far a job is put off, on average, in mean durations. */
    private static final double POSTPONEMENT = 6;

    /** Distances are whole numbers. */
    private static final double RESOLUTION = 32;

    final Candidate candidate;
    private final ShopProblem problem;
    private final Network network;
    private final long[] starts;

    /** By the network's last nodes: the weighted tardiness that an empty shop would avoid, and its square root. */
    private final double[] tardiness;

    private final double[] roots;

    Member(Candidate candidate, ShopProblem problem) {
        this.candidate = candidate;
        this.problem = problem;
        network = problem.network();
        Builder built = problem.built(candidate);
        starts = new long[network.size];
        Arrays.setAll(starts, built::nominalStart);
        tardiness = Arrays.stream(network.lastNodes)
                .map(network::job)
                .mapToDouble(job -> (double) network.instance.costs().weight(job)
                        * (double) Math.max(0, built.completions[job] - problem.targets().lateByChoice[job]))
                .toArray();
        roots = Arrays.stream(tardiness).map(Math::sqrt).toArray();
    }

    /** How many jobs are later than their due date, and than they would be in an empty shop. */
    long lateJobs() {
        return Arrays.stream(tardiness).filter(weighted -> weighted > 0).count();
    }

    /** How far the two schedules differ in which jobs are late. Roots make that count for more than how late they are. */
    long distanceInLateJobs(Member other) {
        double distance = 0;
        for (int i = 0; i < roots.length; i++) {
            distance += Math.abs(roots[i] - other.roots[i]);
        }
        return (long) (RESOLUTION * distance);
    }

    /** How far apart the two schedules start their nodes, in total. */
    long distanceInStarts(Member other) {
        long distance = 0;
        for (int node = 0; node < starts.length; node++) {
            distance += Math.abs(starts[node] - other.starts[node]);
        }
        return distance;
    }

    /** A child in which each node takes its time and choices from one parent. */
    Candidate crossWith(Member mate, Crossing crossing, Rng random) {
        double[] times = new double[network.size];
        Choices choices = new Choices(network);
        long cut = starts[random.nextInt(starts.length)];
        Member parent = this;
        long otherCut = crossing == Crossing.A_STRETCH_OF_TIME ? starts[random.nextInt(starts.length)] : Long.MAX_VALUE;
        for (int node = 0; node < network.size; node++) {
            if (crossing != Crossing.SOME_JOBS) {
                parent = (starts[node] < cut) == (starts[node] < otherCut) ? this : mate;
            } else if (node == 0 || network.job(node) != network.job(node - 1)) {
                parent = random.nextBoolean() ? mate : this;
            }
            times[node] = (double) parent.starts[node];
            choices.adopt(parent.candidate.choices, node);
        }
        return problem.candidate(network.orderBy(times), choices);
    }

    /** The last node of a job, drawn in proportion to that tardiness. */
    int drawLateJob(Rng random) {
        double drawn = random.nextDouble() * Arrays.stream(tardiness).sum();
        int i = 0;
        for (; i < tardiness.length - 1 && tardiness[i] <= drawn; i++) {
            drawn -= tardiness[i];
        }
        return network.lastNodes[i];
    }

    /** A child in which this node, and all that it waits for, go first wherever they arrive. */
    Candidate rushing(int last) {
        boolean[] isRushed = new boolean[network.size];
        isRushed[last] = true;
        Links arcs = network.predecessors;
        for (int place = network.size - 1; place >= 0; place--) {
            int node = candidate.order[place];
            for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                isRushed[arcs.targets[arc]] |= isRushed[node];
            }
        }
        double[] times = Arrays.stream(starts).asDoubleStream().toArray();
        long[] handOvers = new long[network.size];
        for (int node : candidate.order) {
            if (isRushed[node]) {
                long ready = network.earliestStart[node];
                for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                    ready = Math.max(ready, handOvers[arcs.targets[arc]]);
                }
                int mode = candidate.choices.modes[node];
                MachineCalendar calendar = network.calendars[network.modes.machine[mode]];
                // Before what would be half done when it arrives.
                times[node] = Math.min(times[node], (double) calendar.nextOpen(ready) - network.meanDuration / 2);
                handOvers[node] = calendar.end(ready, network.modes.duration[mode]) + network.wait[node];
            }
        }
        return problem.candidate(network.orderBy(times), candidate.choices);
    }

    /** A child in which this node's whole job comes later. */
    Candidate postponing(int last, Rng random) {
        double by = POSTPONEMENT * network.meanDuration * random.nextExponential();
        double[] times = new double[network.size];
        Arrays.setAll(times, node -> (double) starts[node] + (network.job(node) == network.job(last) ? by : 0));
        return problem.candidate(network.orderBy(times), candidate.choices);
    }
}
