package dev.redoubt.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomGraphTest {
    @ParameterizedTest
    @CsvSource({"2, 1, 0", "50, 1, 0.5", "50, 0.1, 0", "400, 10, 0.9"})
    void graphsHaveTheirSizeAndRatioAndNoCycle(int tasks, double ccr, double heterogeneity) {
        for (long seed = 1; seed <= 10; seed++) {
            TaskGraph graph = new RandomGraph(tasks, ccr, 5, heterogeneity).generate(seed, 4);
            double time = graph.tasks().stream()
                    .flatMap(task -> task.times().stream())
                    .mapToDouble(t -> t)
                    .average()
                    .orElseThrow();
            double size = graph.flows().stream()
                    .mapToDouble(TaskGraph.Flow::size)
                    .average()
                    .orElseThrow();
            assertThat(graph.tasks())
                    .hasSize(tasks)
                    .allMatch(task -> task.times().size() == (heterogeneity == 0 ? 1 : 4));
            assertThat(size / time).isCloseTo(ccr, withinPercentage(0.05));
            assertThat(graph.flows())
                    .allMatch(flow -> flow.source() < flow.target())
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aSeedDecidesTheGraph() {
        RandomGraph recipe = new RandomGraph(30, 1, 5, 0.5);
        assertThat(recipe.generate(7, 4)).isEqualTo(recipe.generate(7, 4));
        assertThat(recipe.generate(7, 4).tasks())
                .isNotEqualTo(recipe.generate(8, 4).tasks());
        assertThat(recipe.generate(7, 6).tasks().get(9).times())
                .startsWith(recipe.generate(7, 4).tasks().get(9).times().toArray(Double[]::new));
    }
}
