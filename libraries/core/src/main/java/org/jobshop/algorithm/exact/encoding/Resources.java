package org.jobshop.algorithm.exact.encoding;

import static org.jobshop.algorithm.exact.engine.Literals.not;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jobshop.algorithm.exact.engine.Choice;
import org.jobshop.algorithm.exact.engine.Engine;
import org.jobshop.algorithm.exact.engine.Start;
import org.jobshop.algorithm.exact.engine.Use;
import org.jobshop.instance.Demand;
import org.jobshop.instance.During;
import org.jobshop.instance.Instance;
import org.jobshop.instance.Piece;
import org.jobshop.instance.Rule;
import org.jobshop.schedule.Schedule;

/**
 * People and tools. A need is encoded where one resource covers it from the operation's start to its end. Needs that may
 * change hands are relaxed.
 */
final class Resources {
    private static final int MOST_ORDERED_HOLDERS = 100;

    private record Hold(Task task, int need, int resource, long units, long literal) {}

    private final Model model;
    private final Instance shop;
    private final Engine engine;

    /** By operation. */
    private final List<List<Hold>> holds = new ArrayList<>();

    private final List<Task> timetabled = new ArrayList<>();

    Resources(Model model, Routes routes) {
        this.model = model;
        shop = model.shop;
        engine = model.engine;
        for (int op = 0; op < shop.operationCount() && shop.has(Rule.NEEDS); op++) {
            holds.add(routes.tasks(op).stream().flatMap(this::newHolds).toList());
        }
        holds.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Hold::resource, TreeMap::new, Collectors.toList()))
                .forEach(this::limit);
        follow(op -> engine.low(routes.start(op)));
    }

    /** Whether each pair of the resource's possible holders has Booleans for its order. */
    static boolean isOrdered(Instance shop, int resource, long holders, long leastUnits) {
        return holders <= MOST_ORDERED_HOLDERS && 2 * leastUnits > shop.capacity(resource);
    }

    /** Whether the option may work in several pieces, or for longer than its duration, on account of its needs. */
    static boolean mayStretch(Instance shop, int operation, int option) {
        List<Demand> needs = shop.needs(operation, option);
        return !needs.isEmpty()
                && (shop.setupPhase(operation, option) > 0
                        || shop.changesOverWithin(operation, option)
                        || shop.batchCapacity(shop.optionMachine(operation, option)) > 0
                        || !shop.calendar(shop.optionMachine(operation, option)).isAlwaysOpen()
                        || needs.stream()
                                .flatMap(need -> need.any().stream())
                                .anyMatch(resource ->
                                        !shop.resourceCalendar(resource).isAlwaysOpen()));
    }

    static boolean isEncoded(Instance shop, int operation, int option, Demand need) {
        return need.during() == During.ALL || !mayStretch(shop, operation, option);
    }

    /** In the engine's solution: the task's one piece, none if it has no needs, or nothing if its pieces are not known. */
    Optional<List<Piece>> pieces(Task task) {
        if (mayStretch(shop, task.operation(), task.option())) {
            return Optional.empty();
        }
        if (shop.needs(task.operation(), task.option()).isEmpty()) {
            return Optional.of(List.of());
        }
        List<Integer> resources = holds.get(task.operation()).stream()
                .filter(hold -> engine.holds(hold.literal))
                .map(Hold::resource)
                .toList();
        return Optional.of(List.of(new Piece(engine.low(task.start()), engine.low(task.end()), resources)));
    }

    private Stream<Hold> newHolds(Task task) {
        List<Hold> all = new ArrayList<>();
        List<Demand> needs = shop.needs(task.operation(), task.option());
        for (int number = 0; number < needs.size(); number++) {
            Demand need = needs.get(number);
            if (isEncoded(shop, task.operation(), task.option(), need)) {
                long[] literals = model.oneOf(need.any().size(), task.present());
                for (int i = 0; i < literals.length; i++) {
                    Hold hold = new Hold(task, number, need.any().get(i), need.units(), literals[i]);
                    all.add(hold);
                    choose(
                            Choice.of(hold.literal, task.start(), task.length()),
                            hold,
                            hold,
                            schedule -> isHeld(hold, schedule));
                }
            }
        }
        return all.stream();
    }

    /** Has the search first try these starts, by operation, for those in a timetable. */
    void follow(IntToLongFunction starts) {
        engine.setStarts(timetabled.stream()
                .map(task -> new Start(task.start(), starts.applyAsLong(task.operation()), Math.max(1, task.length())))
                .distinct()
                .sorted(Comparator.comparingLong(Start::guess))
                .toList());
    }

    /** Few holders that exclude each other are put in order, as on a machine. Any others need a timetable. */
    private void limit(int resource, List<Hold> holders) {
        long capacity = shop.capacity(resource);
        if (holders.stream().mapToLong(Hold::units).sum() <= capacity) {
            return;
        }
        if (isOrdered(
                shop,
                resource,
                holders.size(),
                holders.stream().mapToLong(Hold::units).min().orElseThrow())) {
            for (int i = 0; i < holders.size(); i++) {
                for (int j = i + 1; j < holders.size(); j++) {
                    keepApart(holders.get(i), holders.get(j));
                }
            }
        } else {
            engine.addTimetable(
                    holders.stream()
                            .map(hold -> new Use(hold.literal, hold.task.start(), hold.task.end(), hold.units))
                            .toList(),
                    capacity);
            holders.forEach(hold -> timetabled.add(hold.task));
        }
    }

    private void keepApart(Hold one, Hold other) {
        engine.addClause(not(one.literal), not(other.literal), endsBefore(one, other), endsBefore(other, one));
    }

    private long endsBefore(Hold one, Hold other) {
        long before = model.newBooleanWithin(one.literal, other.literal);
        engine.addArc(before, one.task.end(), other.task.start());
        choose(
                between(before, one, other),
                one,
                other,
                schedule -> schedule.end(one.task.operation()) <= schedule.start(other.task.operation()));
        return before;
    }

    private void choose(Choice choice, Hold one, Hold other, Predicate<Schedule> holds) {
        model.choose(choice, one.task.operation(), other.task.operation(), holds);
    }

    private static Choice between(long literal, Hold first, Hold second) {
        long weight = Math.min(first.task.length(), second.task.length());
        return new Choice(literal, first.task.middle(), second.task.middle(), weight, first.literal, second.literal);
    }

    private static boolean isHeld(Hold hold, Schedule schedule) {
        return hold.task.isIn(schedule)
                && schedule.pieces(hold.task.operation()).stream()
                        .anyMatch(piece -> piece.resources().get(hold.need) == hold.resource);
    }
}
