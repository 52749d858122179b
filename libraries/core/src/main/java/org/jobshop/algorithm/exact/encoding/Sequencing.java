package org.jobshop.algorithm.exact.encoding;

import static org.jobshop.algorithm.exact.engine.Literals.FALSE;
import static org.jobshop.algorithm.exact.engine.Literals.TRUE;
import static org.jobshop.algorithm.exact.engine.Literals.not;
import static org.jobshop.algorithm.exact.engine.Literals.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jobshop.algorithm.exact.engine.Choice;
import org.jobshop.algorithm.exact.engine.Engine;
import org.jobshop.algorithm.exact.engine.Literals;
import org.jobshop.instance.MachineCalendar;
import org.jobshop.instance.Rule;

/** The order of the tasks on one machine: a Boolean for each pair that could go either way. */
final class Sequencing {
    /**
     * One task may come before another, with no third that surely lies between them.
     *
     * @param earlier the place of a task, or {@link Changeovers#BEGINNING}
     */
    record Order(int earlier, int later, long literal) {}

    private final Model model;
    private final Engine engine;
    private final Routes routes;
    private final int machine;
    private final Changeovers changeovers;
    private final List<Task> tasks;

    /** By place, from that of the beginning: when the machine is left, and when it has had so much open time since. */
    private final long[] leaves;

    private final List<Map<Long, Long>> readyTerms = new ArrayList<>();
    private final List<Order> orders = new ArrayList<>();

    /** Takes the tasks that occupy the machine, and a term for when the work that has started leaves it. */
    Sequencing(Model model, Routes routes, Changeovers changeovers, List<Task> occupying, long free) {
        this.model = model;
        this.routes = routes;
        this.changeovers = changeovers;
        engine = model.engine;
        machine = occupying.get(0).machine();
        Neighbourhood ranges = model.question.neighbourhood();
        tasks = occupying.stream()
                .sorted(Comparator.comparingLong(task -> ranges.from(task.operation())))
                .toList();
        leaves = LongStream.concat(
                        LongStream.of(free),
                        tasks.stream().mapToLong(task -> routes.leaves(task.operation(), task.end())))
                .toArray();
        Arrays.stream(leaves).forEach(left -> readyTerms.add(new HashMap<>()));
    }

    List<Task> tasks() {
        return tasks;
    }

    List<Order> orders() {
        return orders;
    }

    Changeovers changeovers() {
        return changeovers;
    }

    int operation(int place) {
        return place == Changeovers.BEGINNING ? place : tasks.get(place).operation();
    }

    /** Adds the orders that the neighbourhood fixes. They narrow the windows, so they come before the open ones. */
    void addFixedOrders() {
        Neighbourhood ranges = model.question.neighbourhood();
        for (int earlier = Changeovers.BEGINNING; earlier < tasks.size(); earlier++) {
            long last = earlier == Changeovers.BEGINNING ? Long.MIN_VALUE : ranges.to(operation(earlier));
            long shielded = Long.MAX_VALUE;
            for (int later = earlier + 1; later < tasks.size() && ranges.from(operation(later)) <= shielded; later++) {
                if (ranges.from(operation(later)) > last) {
                    addOrder(
                            earlier,
                            later,
                            both(
                                    earlier == Changeovers.BEGINNING
                                            ? TRUE
                                            : tasks.get(earlier).present(),
                                    tasks.get(later).present()));
                    shielded = tasks.get(later).present() == TRUE
                            ? Math.min(shielded, ranges.to(operation(later)))
                            : shielded;
                }
            }
        }
    }

    void addOpenOrders() {
        Neighbourhood ranges = model.question.neighbourhood();
        Batching batching = new Batching(model, routes, tasks);
        for (int one = 0; one < tasks.size(); one++) {
            long last = ranges.to(operation(one));
            for (int other = one + 1; other < tasks.size() && ranges.from(operation(other)) <= last; other++) {
                addPair(one, other, batching.together(one, other));
            }
        }
        batching.addLimits();
    }

    /** Lets the engine reason on sets of tasks, forwards and backwards in time. */
    void addReasoningOnSets() {
        int count = tasks.size();
        if (count < 3 || count > Engine.MAX_TASKS || model.shop.batchCapacity(machine) > 0) {
            return;
        }
        long[][] before = new long[count][count];
        long[][] after = new long[count][count];
        Stream.of(before, after).flatMap(Arrays::stream).forEach(row -> Arrays.fill(row, FALSE));
        for (Order order : orders) {
            if (order.earlier != Changeovers.BEGINNING) {
                before[order.earlier][order.later] = order.literal;
                after[order.later][order.earlier] = order.literal;
            }
        }
        long[] lengths = tasks.stream().mapToLong(Task::length).toArray();
        engine.addPrecedences(tasks.stream().mapToLong(Task::start).toArray(), lengths, before);
        engine.addPrecedences(
                Arrays.stream(leaves).skip(1).map(Literals::negated).toArray(), lengths, after);
        List<Task> certain =
                tasks.stream().filter(task -> task.present() == TRUE).toList();
        if (certain.size() >= 3) {
            long[] durations = certain.stream().mapToLong(Task::length).toArray();
            engine.addEdgeFinding(certain.stream().mapToLong(Task::start).toArray(), durations);
            engine.addEdgeFinding(
                    certain.stream()
                            .mapToLong(task -> Literals.negated(plus(task.start(), task.length())))
                            .toArray(),
                    durations);
        }
    }

    /** A term for when the machine has had so much open time since the task at this place left it. */
    long ready(int place, long changeover) {
        long left = leaves[place + 1];
        MachineCalendar calendar = model.shop.calendar(machine);
        if (changeover == 0 || calendar.isAlwaysOpen()) {
            return plus(left, changeover);
        }
        return readyTerms.get(place + 1).computeIfAbsent(changeover, work -> {
            long ready = engine.newVariable(0, calendar.end(engine.high(left), work));
            model.addWork(TRUE, machine, left, work, ready);
            return ready;
        });
    }

    private void addPair(int one, int other, long together) {
        Task first = tasks.get(one);
        Task second = tasks.get(other);
        long forward;
        long backward;
        if (first.present() == TRUE && second.present() == TRUE && together == FALSE) {
            forward = !fits(one, other) ? FALSE : !fits(other, one) ? TRUE : engine.newBoolean();
            backward = not(forward);
        } else {
            forward = fits(one, other) ? model.newBooleanWithin(first.present(), second.present()) : FALSE;
            backward = fits(other, one) ? model.newBooleanWithin(first.present(), second.present()) : FALSE;
            engine.addClause(not(first.present()), not(second.present()), forward, backward, together);
            engine.addClause(not(forward), not(backward));
        }
        addOrder(one, other, forward);
        addOrder(other, one, backward);
        long weight = Math.min(first.length(), second.length());
        model.choose(
                new Choice(forward, first.middle(), second.middle(), weight, first.present(), second.present()),
                first.operation(),
                second.operation(),
                schedule -> first.startsBefore(second, schedule));
    }

    /** Whether the bounds and the routes leave room for this order. */
    private boolean fits(int earlier, int later) {
        int from = operation(earlier);
        int to = operation(later);
        boolean isAgainstRoute = to < from
                && model.shop.job(from) == model.shop.job(to)
                && !model.shop.has(Rule.STEP_ORDER)
                && !model.shop.has(Rule.ACTUAL);
        return !isAgainstRoute
                && engine.low(leaves[earlier + 1]) + changeovers.least(from, to)
                        <= engine.high(tasks.get(later).start());
    }

    private void addOrder(int earlier, int later, long literal) {
        if (literal != FALSE) {
            long ready = ready(earlier, changeovers.least(operation(earlier), operation(later)));
            engine.addArc(literal, ready, tasks.get(later).start());
            orders.add(new Order(earlier, later, literal));
        }
    }

    private long both(long one, long other) {
        if (one == TRUE || other == TRUE) {
            return one == TRUE ? other : one;
        }
        long both = model.newBooleanWithin(one, other);
        engine.addClause(not(one), not(other), both);
        return both;
    }
}
