package org.jobshop.algorithm.exact.encoding;

import static org.jobshop.algorithm.exact.engine.Literals.TRUE;
import static org.jobshop.algorithm.exact.engine.Literals.ZERO;
import static org.jobshop.algorithm.exact.engine.Literals.atLeast;
import static org.jobshop.algorithm.exact.engine.Literals.atMost;
import static org.jobshop.algorithm.exact.engine.Literals.negated;
import static org.jobshop.algorithm.exact.engine.Literals.plus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jobshop.algorithm.exact.engine.Engine;
import org.jobshop.algorithm.exact.engine.Literals;
import org.jobshop.instance.Indicator;
import org.jobshop.instance.Instance;
import org.jobshop.instance.Piece;
import org.jobshop.instance.Rule;
import org.jobshop.schedule.Schedule;
import org.jobshop.schedule.ScheduleChecker;

/** A {@link Question} in an engine of its own. */
public final class Encoding {
    /** A solution of the encoding. */
    public static final class Answer {
        private final Value value;
        private final Optional<Schedule> unchecked;

        private Answer(Value value, Optional<Schedule> unchecked) {
            this.value = value;
            this.unchecked = unchecked;
        }

        /** Its value in the encoding, which a relaxed rule may make too low. */
        public Value value() {
            return value;
        }

        /** Absent if it breaks a rule that was relaxed or waived. */
        public Optional<Schedule> schedule() {
            return unchecked.filter(
                    schedule -> ScheduleChecker.violations(schedule).isEmpty());
        }
    }

    /**
     * What a search found.
     *
     * @param isComplete whether it is proven that no solution beats the best, or without one, that there is none
     */
    public record Outcome(Optional<Answer> best, boolean isComplete, long steps) {}

    private final Model model;
    private final Instance shop;
    private final Engine engine;
    private final Routes routes;
    private final Levels levels;
    private final Resources resources;

    Encoding(Encoder encoder, Model model) {
        this.model = model;
        shop = model.shop;
        engine = model.engine;
        routes = new Routes(model);
        levels = new Levels(model, routes);
        levels.beat(model.question.toBeat());
        List<Sequencing> machines = machines(encoder);
        machines.forEach(Sequencing::addFixedOrders);
        engine.tighten();
        List<Long> setups = new ArrayList<>();
        for (Sequencing machine : machines) {
            machine.addOpenOrders();
            // It pays in long proofs, and only slows the short searches of a neighbourhood.
            if (model.question.neighbourhood().isEverything()) {
                machine.addReasoningOnSets();
            }
            addWorkload(machine.tasks());
            if (encoder.needsNeighbours(machine.tasks().get(0).machine())) {
                Neighbours neighbours = new Neighbours(model, machine);
                if (shop.objective().uses(Indicator.SETUP_TIME)) {
                    neighbours.setupTimes().forEach(setups::add);
                }
            }
        }
        if (!setups.isEmpty()) {
            setups.add(negated(levels.setupTime));
            engine.addSum(
                    setups.stream().mapToLong(term -> 1).toArray(),
                    setups.stream().mapToLong(Long::longValue).toArray(),
                    0);
        }
        resources = new Resources(model, routes);
    }

    public Engine engine() {
        return engine;
    }

    /** From now on, allows only solutions that beat this value too. */
    public void beat(Value value) {
        levels.beat(value);
    }

    /** Has the search first try what the schedule does. */
    public void follow(Schedule schedule) {
        model.follow(schedule);
        resources.follow(schedule::start);
    }

    /** Allows only solutions that treat two operations of one machine otherwise than the schedule does. */
    public void change(Schedule schedule, int operation, int other) {
        model.change(schedule, operation, other);
    }

    /** Searches for about so many steps. After each solution, it looks near it for a better one. */
    public Outcome optimise(long steps) {
        long before = engine.steps();
        Optional<Answer> best = Optional.empty();
        Engine.Result result = engine.search(steps);
        while (result == Engine.Result.SOLVED) {
            best = Optional.of(new Answer(levels.value(), schedule()));
            model.followSolution();
            resources.follow(op -> engine.low(routes.start(op)));
            levels.beat(best.get().value);
            result = engine.search(before + steps - engine.steps());
        }
        return new Outcome(best, result == Engine.Result.IMPOSSIBLE, engine.steps() - before);
    }

    /** Allows only the schedule's starts and machines. */
    void fix(Schedule schedule) {
        for (int op = 0; op < shop.operationCount(); op++) {
            engine.addClause(atLeast(routes.start(op), schedule.start(op)));
            engine.addClause(atMost(routes.start(op), schedule.start(op)));
            routes.tasks(op).stream()
                    .filter(task -> task.isIn(schedule))
                    .forEach(task -> engine.addClause(task.present()));
        }
    }

    private Optional<Schedule> schedule() {
        long[] starts = new long[shop.operationCount()];
        int[] machines = new int[starts.length];
        List<List<Piece>> pieces = new ArrayList<>(Collections.nCopies(starts.length, List.of()));
        for (int op = 0; op < starts.length; op++) {
            starts[op] = engine.low(routes.start(op));
            machines[op] = shop.machine(op);
            for (Task task : routes.tasks(op)) {
                if (engine.holds(task.present())) {
                    Optional<List<Piece>> known = resources.pieces(task);
                    if (known.isEmpty()) {
                        return Optional.empty();
                    }
                    machines[op] = task.machine();
                    pieces.set(op, known.get());
                }
            }
        }
        return Optional.of(new Schedule(shop, starts, machines, shop.has(Rule.NEEDS) ? pieces : List.of()));
    }

    private List<Sequencing> machines(Encoder encoder) {
        Map<Integer, List<Task>> occupying = new TreeMap<>();
        Map<Integer, Long> blocked = new HashMap<>();
        for (int op = 0; op < shop.operationCount(); op++) {
            for (Task task : routes.tasks(op)) {
                if (task.length() > 0) {
                    occupying
                            .computeIfAbsent(task.machine(), machine -> new ArrayList<>())
                            .add(task);
                }
            }
            if (shop.past().has(op)
                    && shop.duration(op) > 0
                    && shop.precedence().blocks(op)) {
                long free = blocked.computeIfAbsent(
                        shop.machine(op),
                        machine -> engine.newVariable(shop.past().freeAt(machine), model.horizon));
                engine.addArc(TRUE, routes.leaves(op, routes.end(op)), free);
            }
        }
        List<Sequencing> machines = new ArrayList<>();
        occupying.forEach((machine, tasks) -> machines.add(new Sequencing(
                model,
                routes,
                encoder.changeovers(machine),
                tasks,
                blocked.getOrDefault(machine, plus(ZERO, shop.past().freeAt(machine))))));
        return machines;
    }

    /** Implied, but known sooner: the work that is put on a machine fits before the makespan. */
    private void addWorkload(List<Task> tasks) {
        OptionalLong makespan = levels.makespan();
        if (makespan.isPresent()
                && shop.batchCapacity(tasks.get(0).machine()) == 0
                && tasks.stream().anyMatch(task -> task.present() != TRUE)) {
            engine.addSum(
                    LongStream.concat(LongStream.of(1), tasks.stream().mapToLong(Task::length))
                            .toArray(),
                    LongStream.concat(
                                    LongStream.of(negated(makespan.getAsLong())),
                                    tasks.stream().mapToLong(task -> Literals.count(task.present())))
                            .toArray(),
                    -tasks.stream()
                            .mapToLong(task -> engine.low(task.start()))
                            .min()
                            .orElseThrow());
        }
    }
}
