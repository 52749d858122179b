package org.jobshop.algorithm.graph;

import org.jobshop.search.Budget;

/** The best schedule that a walk on a graph has passed, and the count of the walk's steps against its budget. */
public final class Incumbent {
    private final Graph graph;
    private final Budget budget;
    private final int[] order;
    private int makespan;

    /** Starts as the graph's current schedule. */
    public Incumbent(Graph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        order = new int[graph.shop.size];
        graph.copyOrderTo(order);
        makespan = graph.makespan();
    }

    /** Whether the budget allows one more step, which is then charged. */
    public boolean goesOn() {
        // A window's makespan is not the shop's, so it never meets the target.
        long reached = graph.shop.isWindow ? Long.MAX_VALUE : makespan * graph.shop.unit;
        if (budget.isSpentAfter(order.length, reached)) {
            return false;
        }
        budget.charge(1);
        return true;
    }

    /** Takes the graph's schedule if it is better, and tells whether it was. */
    public boolean update() {
        if (graph.makespan() >= makespan) {
            return false;
        }
        makespan = graph.makespan();
        graph.copyOrderTo(order);
        return true;
    }

    public int makespan() {
        return makespan;
    }

    public Sequence sequence() {
        return new Sequence(order.clone(), makespan);
    }
}
