package org.jobshop.algorithm.tabu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.algorithm.opening.Staggering;
import org.jobshop.algorithm.population.Survivors;
import org.jobshop.search.Rng;
import org.jobshop.search.Search;

/**
 * Tabu search inside a population. A child is spliced from two members, or starts halfway along a path between them (Peng,
 * Lü and Cheng 2015).
 *
 * <p>Members must keep a distance that shrinks to zero as the budget is used (Constantino and Segura 2021), so the search
 * explores first and converges just in time, whatever the budget.
 */
final class MemeticSearch {
    private static final int SMALLEST = 4;
    private static final int LARGEST = 64;

    /**
     * More iterations per operation go evenly into more members, more patient walks and more generations: each grows as the
     * cube root. These are the factors of the first two.
     */
    private static final double BREADTH = 0.4;

    private static final double DEPTH = 0.3;

    /** A walk that keeps improving ends after this many times its patience, as the whole generation waits for it. */
    private static final int LONGEST_WALK = 8;

    /** The first spacing, as a share of the mean distance in the first generation. */
    private static final double SPACING = 0.6;

    /** The share of the children that are spliced. */
    private static final double SPLICED = 0.6;

    /** A member, with each operation's place on its machine. */
    private static final class Placed {
        final Sequence sequence;
        private final int[] places;

        Placed(FlatShop shop, Sequence sequence) {
            this.sequence = sequence;
            places = shop.machinePlaces(sequence.order);
        }

        long distanceTo(Placed other) {
            return PathRelinking.distance(places, other.places);
        }
    }

    private final GraphSearch search;
    private final FlatShop shop;
    private final int size;

    MemeticSearch(GraphSearch search) {
        this.search = search;
        shop = search.shop();
        double wanted = BREADTH * scale();
        int lanes = search.lanes();
        size = (int) Math.ceil(Math.max(SMALLEST, Math.min(LARGEST, wanted)) / lanes) * lanes;
    }

    Sequence improve(Sequence start) {
        Staggering staggering = new Staggering(shop);
        List<Placed> population =
                generation((member, random, budget) -> member == 0 ? start.order : staggering.order(random, budget));
        double firstSpacing = SPACING * Survivors.meanDistance(population, Placed::distanceTo);
        Sequence best = population.stream().map(member -> member.sequence).reduce(start, Sequence::orBetter);
        while (!search.isSpent(best)) {
            List<Placed> parents = population;
            List<Placed> pool = new ArrayList<>(generation((member, random, budget) ->
                    budget.isInterrupted() ? parents.get(member).sequence.order : child(parents, member, random)));
            pool.addAll(parents);
            pool.sort(Comparator.comparingInt(member -> member.sequence.makespan));
            population = Survivors.select(
                    pool, size, firstSpacing * (1 - search.budget().progress()), Placed::distanceTo);
            best = best.orBetter(population.get(0).sequence);
        }
        return best;
    }

    /** A tabu walk for each member, from the order that {@code origin} gives it. */
    private List<Placed> generation(Search.Walk<int[]> origin) {
        long patience = (long) Math.ceil(DEPTH * scale() * shop.size);
        return search.walk(size, LONGEST_WALK * patience, (member, random, budget) -> {
            Sequence best = new TabuSearch(shop, random).improve(origin.run(member, random, budget), patience, budget);
            search.report(best);
            return new Placed(shop, best);
        });
    }

    private double scale() {
        return StrictMath.cbrt(Math.max(1, (double) search.expectedEvaluations() / shop.size));
    }

    private int[] child(List<Placed> parents, int member, Rng random) {
        int mate = (member + 1 + random.nextInt(size - 1)) % size;
        int[] base = parents.get(member).sequence.order;
        int[] donor = parents.get(mate).sequence.order;
        return random.nextDouble() < SPLICED
                ? Splicing.child(base, donor, random)
                : PathRelinking.between(shop, base, donor, random);
    }
}
