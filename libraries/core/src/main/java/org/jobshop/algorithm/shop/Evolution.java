package org.jobshop.algorithm.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongBiFunction;
import org.jobshop.algorithm.build.Candidate;
import org.jobshop.algorithm.build.Network;
import org.jobshop.algorithm.population.Survivors;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;
import org.jobshop.search.Search;

/**
 * Walks inside a population. Each child is a cross of two members, or one member with a job shifted, warmed a little and
 * cooled again. Members must keep a distance that shrinks to zero as the budget is used, so the search explores first and
 * converges just in time.
 */
final class Evolution {
    private static final int SMALLEST = 4;
    private static final int LARGEST = 64;

    /** The first spacing, as a share of the mean distance in the first generation. */
    private static final double SPACING = 0.4;

    /** In a shop with hard rules, the share of a child's evaluations that may go to making them hold again. */
    private static final double REPAIR_SHARE = 0.5;

    /** Of the shifts of a job, the share that rush a late one. The others put off any. */
    private static final double RUSH_SHARE = 0.7;

    /** The logarithm of the factor by which a shifted job's weight is raised or lowered, so that it is not undone at once. */
    private static final double LOG_FACTOR = 2;

    /** How far into its budget the population takes in its guests. Any sooner, and they would take it over. */
    private static final double GUESTS_COME_AT = 0.5;

    private record Spacing(double first, ToLongBiFunction<Member, Member> distance) {
        static Spacing of(List<Member> founders, ToLongBiFunction<Member, Member> distance) {
            return new Spacing(SPACING * Survivors.meanDistance(founders, distance), distance);
        }
    }

    private final Lanes lanes;
    private final ShopProblem problem;
    private final Tuning.Population tuning;
    private final Tuning.Breeding breeding;
    private final double from;
    private final double until;
    private final int size;
    private final long walkLength;

    /** Uses so much of what is left of the budget, from 0 to 1. */
    Evolution(Lanes lanes, Tuning.Population tuning, double share) {
        this.lanes = lanes;
        this.tuning = tuning;
        breeding = tuning.breeding();
        problem = lanes.problem;
        from = lanes.progressUntil(Lanes.LEAST_EXACT_SHARE);
        until = from + share * (1 - from);
        int nodes = lanes.network.size;
        double evaluations = share * (double) lanes.expectedEvaluations();
        double scale = StrictMath.cbrt(evaluations / nodes);
        double wanted = Math.max(SMALLEST, Math.min(LARGEST, tuning.breadth() * scale));
        size = (int) Math.ceil(wanted / lanes.count()) * lanes.count();
        walkLength = (long) Math.min(evaluations / (3 * size), tuning.depth() * scale * StrictMath.sqrt(nodes));
    }

    /** Returns the best member. The guests are schedules from elsewhere, to be crossed with its own. */
    Candidate run(Candidate start, List<Candidate> guests) {
        List<Member> population = generation((member, random, budget) -> educate(
                start,
                member == 0 ? breeding.firstTemperature() : tuning.founderTemperature(),
                Focus.NONE,
                random,
                budget));
        Spacing inStarts = Spacing.of(population, Member::distanceInStarts);
        Spacing inLateJobs = Spacing.of(population, Member::distanceInLateJobs);
        List<Candidate> waiting = guests;
        while (progress() < 1 && !lanes.isSpent()) {
            List<Member> parents = population;
            List<Member> pool = new ArrayList<>(generation((member, random, budget) ->
                    budget.isInterrupted() ? parents.get(member) : child(parents, member, random, budget)));
            pool.addAll(parents);
            if (progress() >= GUESTS_COME_AT) {
                waiting.forEach(guest -> pool.add(new Member(guest, problem)));
                waiting = List.of();
            }
            pool.sort(Comparator.comparingLong(member -> member.candidate.cost));
            Spacing spacing = tuning.differsInLateJobs() && pool.get(0).lateJobs() > 0 ? inLateJobs : inStarts;
            population = Survivors.select(pool, size, spacing.first * Math.max(0, 1 - progress()), spacing.distance);
        }
        return population.stream()
                .map(member -> member.candidate)
                .reduce(Candidate::orBetter)
                .orElseThrow();
    }

    private double progress() {
        double now = lanes.progressUntil(Lanes.LEAST_EXACT_SHARE);
        return now >= until ? 1 : (now - from) / (until - from);
    }

    private List<Member> generation(Search.Walk<Member> walk) {
        List<Member> members = lanes.walk(size, walkLength, walk);
        lanes.offer(members.stream().map(member -> member.candidate).toList());
        return members;
    }

    private Member child(List<Member> parents, int member, Rng random, Budget budget) {
        Member parent = parents.get(member);
        boolean chases = breeding.chasesLateJobs();
        double temperature = breeding.firstTemperature();
        if (random.nextDouble() >= breeding.shiftShare()) {
            Member mate = parents.get((member + 1 + random.nextInt(size - 1)) % size);
            Member.Crossing crossing =
                    tuning.crossings().get(random.nextInt(tuning.crossings().size()));
            Candidate crossed = parent.crossWith(mate, crossing, random);
            return educate(crossed, temperature, new Focus(chases, Network.NONE, 0), random, budget);
        }
        if (random.nextDouble() < RUSH_SHARE) {
            int late = parent.drawLateJob(random);
            return educate(parent.rushing(late), temperature, new Focus(chases, late, LOG_FACTOR), random, budget);
        }
        int any = lanes.network.lastNodes[random.nextInt(lanes.network.lastNodes.length)];
        return educate(
                parent.postponing(any, random), temperature, new Focus(chases, any, -LOG_FACTOR), random, budget);
    }

    private Member educate(Candidate child, double temperature, Focus focus, Rng random, Budget budget) {
        Budget repair = budget.slice((long) (REPAIR_SHARE * budget.evaluationsLeft()));
        Candidate repaired = ExactWalk.repair(problem, child, temperature, random, repair);
        Budget rest = budget.slice(budget.evaluationsLeft() - repair.evaluations());
        Candidate cooled = problem.newWalk(repaired, focus, random)
                .cool(temperature, breeding.lastTemperature(), rest)
                .best();
        budget.charge(repair.evaluations() + rest.evaluations());
        return new Member(cooled, problem);
    }
}
