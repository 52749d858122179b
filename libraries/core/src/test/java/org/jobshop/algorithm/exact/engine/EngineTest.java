package org.jobshop.algorithm.exact.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jobshop.algorithm.exact.engine.Literals.TRUE;
import static org.jobshop.algorithm.exact.engine.Literals.atLeast;
import static org.jobshop.algorithm.exact.engine.Literals.atMost;
import static org.jobshop.algorithm.exact.engine.Literals.negated;
import static org.jobshop.algorithm.exact.engine.Literals.not;
import static org.jobshop.algorithm.exact.engine.Literals.plus;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static final int NUMBERS = 4;
    private static final int BOOLEANS = 4;
    private static final int VALUES = 4;

    /** A random problem, stated both to an engine and as tests on values: first the numbers, then the Booleans. */
    private static final class Problem {
        final Engine engine = new Engine(1);
        final long[] terms = new long[NUMBERS + BOOLEANS];
        Predicate<long[]> rules = values -> true;

        Problem(long seed) {
            Random random = new Random(new Random(seed).nextLong());
            for (int i = 0; i < terms.length; i++) {
                terms[i] = engine.newVariable(0, i < NUMBERS ? VALUES - 1 : 1);
                engine.fixLast(terms[i]);
            }
            for (int count = 15 + random.nextInt(30); count > 0; count--) {
                add(random);
            }
        }

        private void add(Random random) {
            int x = random.nextInt(NUMBERS);
            int y = random.nextInt(NUMBERS);
            int bool = NUMBERS + random.nextInt(BOOLEANS);
            int wanted = random.nextInt(2);
            long condition = wanted == 1 ? atLeast(terms[bool], 1) : atMost(terms[bool], 0);
            int c = random.nextInt(VALUES);
            switch (random.nextInt(6)) {
                case 0 -> {
                    engine.addArc(condition, plus(terms[x], c - 1L), terms[y]);
                    rules = rules.and(v -> v[bool] != wanted || v[y] >= v[x] + c - 1);
                }
                case 1 -> {
                    engine.addArc(condition, plus(negated(terms[x]), c), terms[y]);
                    rules = rules.and(v -> v[bool] != wanted || v[y] >= c - v[x]);
                }
                case 2 -> {
                    engine.addCurve(condition, terms[x], value -> value * value / 2 + c - 2, terms[y]);
                    rules = rules.and(v -> v[bool] != wanted || v[y] >= v[x] * v[x] / 2 + c - 2);
                }
                case 3 -> {
                    engine.addSum(new long[] {2, 3, 1}, new long[] {terms[x], negated(terms[y]), terms[bool]}, c);
                    rules = rules.and(v -> 2 * v[x] - 3 * v[y] + v[bool] <= c);
                }
                case 4 -> {
                    int z = random.nextInt(NUMBERS);
                    engine.addTimetable(
                            List.of(
                                    new Use(condition, terms[x], plus(terms[x], 2), 2),
                                    new Use(TRUE, terms[y], plus(terms[y], c), 1),
                                    new Use(TRUE, terms[z], terms[x], 1)),
                            2);
                    rules = rules.and(v -> LongStream.range(0, 2 * VALUES)
                            .allMatch(t -> (v[bool] == wanted && v[x] <= t && t < v[x] + 2 ? 2 : 0)
                                            + (v[y] <= t && t < v[y] + c ? 1 : 0)
                                            + (v[z] <= t && t < v[x] ? 1 : 0)
                                    <= 2));
                }
                default -> {
                    engine.addClause(condition, atLeast(terms[x], c + 1L), atMost(terms[y], c - 1L));
                    rules = rules.and(v -> v[bool] == wanted || v[x] > c || v[y] < c);
                }
            }
        }

        boolean hasSolution(long[] values, int from) {
            return from == values.length
                    ? rules.test(values)
                    : IntStream.range(0, from < NUMBERS ? VALUES : 2).anyMatch(value -> {
                        values[from] = value;
                        return hasSolution(values, from + 1);
                    });
        }
    }

    @Test
    void itEqualsTryingEveryValue() {
        int solved = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Problem problem = new Problem(seed);

            boolean isSolved = problem.engine.search(Integer.MAX_VALUE) == Engine.Result.SOLVED;

            assertThat(isSolved).as("seed %d", seed).isEqualTo(problem.hasSolution(new long[problem.terms.length], 0));
            assertThat(problem.rules.test(Arrays.stream(problem.terms)
                            .map(problem.engine::low)
                            .toArray()))
                    .isEqualTo(isSolved);
            solved += isSolved ? 1 : 0;
        }
        assertThat(solved).isBetween(100, 900);
    }

    @Test
    void aCycleThatGainsIsRefutedWithoutClimbingItsRange() {
        Engine engine = new Engine(1);
        long x = engine.newVariable(0, Literals.MAX_VALUE);
        long y = engine.newVariable(0, Literals.MAX_VALUE);
        long either = engine.newBoolean();
        engine.addChoice(Choice.of(either, x, 1));
        engine.addArc(TRUE, x, y);
        engine.addArc(either, plus(y, 1), x);
        engine.addArc(not(either), plus(y, 2), x);

        assertThat(engine.search(100)).isEqualTo(Engine.Result.IMPOSSIBLE);
    }

    @Test
    void theCheckedModeCatchesAClauseThatExcludesTheKnownSolution() {
        Engine solved = new Engine(1);
        long x = solved.newVariable(3, 9);
        solved.search(100);
        Engine checked = new Engine(1);
        checked.newVariable(3, 9);
        checked.checkAgainst(solved);

        assertThatThrownBy(() -> checked.adopt(new long[] {1, 1, atLeast(x, 4)}))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("excludes the known solution");
    }
}
