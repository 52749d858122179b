package org.jobshop.algorithm.exact.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jobshop.algorithm.exact.engine.Engine;
import org.jobshop.algorithm.exact.engine.TooLargeException;
import org.jobshop.instance.Demand;
import org.jobshop.instance.Indicator;
import org.jobshop.instance.Instance;
import org.jobshop.instance.Rule;
import org.jobshop.schedule.Schedule;

/** Encodes questions about one shop. Any number of threads may use it. */
public final class Encoder {
    /** Finding the quickest detours takes the cube of a machine's families. */
    private static final int MAX_FAMILIES = 300;

    private final Instance shop;
    private final long horizon;
    private final List<List<Integer>> operationsByMachine;
    private final List<Changeovers> changeovers;
    private final Optional<Schedule> known;

    /** @throws TooLargeException if no question about the shop can be encoded */
    public Encoder(Instance shop) {
        this(shop, Optional.empty());
    }

    /**
     * With a known schedule, every engine is in the checked mode for as long as that schedule answers its question.
     * Neighbourhoods must then hold it too.
     */
    public Encoder(Instance shop, Optional<Schedule> known) {
        this.shop = shop;
        this.known = known;
        horizon = Horizon.of(shop);
        operationsByMachine = operationsByMachine(shop);
        changeovers = IntStream.range(0, shop.machineCount())
                .mapToObj(this::newChangeovers)
                .toList();
    }

    /**
     * The pairs of operations that could meet on a machine or a resource. The size of an encoding without a neighbourhood
     * grows with it.
     */
    public static long pairs(Instance shop) {
        long[] holders = new long[shop.resourceCount()];
        long[] leastUnits = new long[holders.length];
        Arrays.setAll(leastUnits, shop::capacity);
        for (int op = 0; op < shop.operationCount() && shop.has(Rule.NEEDS); op++) {
            for (int option = 0; option < shop.optionCount(op); option++) {
                for (Demand need : shop.needs(op, option)) {
                    if (Resources.isEncoded(shop, op, option, need)) {
                        for (int resource : need.any()) {
                            holders[resource]++;
                            leastUnits[resource] = Math.min(leastUnits[resource], need.units());
                        }
                    }
                }
            }
        }
        return LongStream.concat(
                        operationsByMachine(shop).stream().mapToLong(List::size),
                        IntStream.range(0, holders.length)
                                .filter(resource ->
                                        Resources.isOrdered(shop, resource, holders[resource], leastUnits[resource]))
                                .mapToLong(resource -> holders[resource]))
                .map(count -> count * (count - 1) / 2)
                .sum();
    }

    /** Whether the shop has needs, and none is relaxed. */
    public static boolean takesAllNeeds(Instance shop) {
        return shop.has(Rule.NEEDS)
                && IntStream.range(0, shop.operationCount())
                        .noneMatch(op -> IntStream.range(0, shop.optionCount(op))
                                .anyMatch(option -> Resources.mayStretch(shop, op, option)));
    }

    public Instance shop() {
        return shop;
    }

    /**
     * States the question in a new engine, whose ties the seed breaks.
     *
     * @throws TooLargeException if its numbers are beyond the engine
     */
    public Encoding encode(Question question, long seed) {
        Encoding encoding = new Encoding(this, new Model(shop, question, horizon, seed));
        known.filter(schedule -> Value.of(schedule).beats(question.toBeat()) && schedule.makespan() <= horizon)
                .ifPresent(schedule -> encoding.engine().checkAgainst(solved(question, schedule)));
        return encoding;
    }

    Changeovers changeovers(int machine) {
        return changeovers.get(machine);
    }

    /** Which batch follows which is not encoded. */
    boolean needsNeighbours(int machine) {
        return shop.longestSetup(machine) > 0
                && shop.batchCapacity(machine) == 0
                && (shop.objective().uses(Indicator.SETUP_TIME)
                        || changeovers(machine).hasShortcuts());
    }

    private Engine solved(Question question, Schedule schedule) {
        Encoding twin = new Encoding(this, new Model(shop, question, horizon, 0));
        twin.fix(schedule);
        if (twin.engine().search(Integer.MAX_VALUE) != Engine.Result.SOLVED) {
            throw new IllegalStateException("The encoding of " + shop.name() + " excludes a known schedule.");
        }
        return twin.engine();
    }

    private Changeovers newChangeovers(int machine) {
        List<Integer> operations = operationsByMachine.get(machine);
        if (shop.longestSetup(machine) > 0
                && operations.stream().map(shop::family).distinct().count() > MAX_FAMILIES) {
            throw new TooLargeException("a machine has more than " + MAX_FAMILIES + " families");
        }
        return new Changeovers(shop, machine, operations);
    }

    private static List<List<Integer>> operationsByMachine(Instance shop) {
        List<List<Integer>> all = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        for (int op = 0; op < shop.operationCount(); op++) {
            for (int option = 0; option < shop.optionCount(op) && !shop.past().has(op); option++) {
                if (shop.optionDuration(op, option) > 0) {
                    all.get(shop.optionMachine(op, option)).add(op);
                }
            }
        }
        return all;
    }
}
