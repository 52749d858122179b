package org.jobshop.algorithm.shop;

/**
 * The violation of a walk's kept schedule, with a surcharge on the nodes that have broken a hard rule for long. A walk that
 * is stuck with one miss thus comes to trade it for others, which may be easier to mend.
 */
final class Strain {
    /** In each pass, the factor on the weight of a node that breaks a rule, and on the surcharge of one that does not. */
    private static final double GROWTH = 1.03;

    private static final double DECAY = 0.995;
    private static final double MOST_SURCHARGE = 1000;

    private final long[] violations;
    private final double[] surcharges;

    /** By place in the kept order, and one more: the strain of the nodes before it, and the surcharges' part in that. */
    private final double[] before;

    private final double[] surchargedBefore;

    Strain(int size) {
        violations = new long[size];
        surcharges = new double[size];
        before = new double[size + 1];
        surchargedBefore = new double[size + 1];
    }

    boolean isOn(int node) {
        return violations[node] > 0;
    }

    double total() {
        return before[violations.length];
    }

    double before(int place) {
        return before[place];
    }

    double surchargedBefore(int place) {
        return surchargedBefore[place];
    }

    double surcharge(int node, long violation) {
        return surcharges[node] * (double) violation;
    }

    /** Takes a new kept schedule's violations, by node. */
    void keep(int[] order, long[] kept) {
        System.arraycopy(kept, 0, violations, 0, violations.length);
        addUp(order);
    }

    /** Once in each pass through the kept order. */
    void age(int[] order) {
        for (int node = 0; node < violations.length; node++) {
            surcharges[node] = violations[node] > 0
                    ? Math.min(MOST_SURCHARGE, (1 + surcharges[node]) * GROWTH - 1)
                    : surcharges[node] * DECAY;
        }
        addUp(order);
    }

    private void addUp(int[] order) {
        for (int at = 0; at < order.length; at++) {
            double surcharge = surcharge(order[at], violations[order[at]]);
            surchargedBefore[at + 1] = surchargedBefore[at] + surcharge;
            before[at + 1] = before[at] + (double) violations[order[at]] + surcharge;
        }
    }
}
