package dev.redoubt.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WfFormatTest {
    private static final String V15 = """
            {"name": "w", "schemaVersion": "1.5", "workflow": {
              "specification": {
                "tasks": [
                  {"name": "same", "id": "a", "children": ["b"], "outputFiles": ["x", "y", "unread"]},
                  {"name": "same", "id": "b", "parents": ["a"], "inputFiles": ["x", "y", "external"]},
                  {"name": "other", "id": "c", "parents": ["b"]}],
                "files": [{"id": "x", "sizeInBytes": 100}, {"id": "y", "sizeInBytes": 20},
                  {"id": "unread", "sizeInBytes": 3}]},
              "execution": {"tasks": [
                {"id": "c", "runtimeInSeconds": 0}, {"id": "a", "runtimeInSeconds": 1.5},
                {"id": "b", "runtimeInSeconds": 2}]}}}
            """;
    private static final String V14 = """
            {"name": "w", "schemaVersion": "1.4", "workflow": {"tasks": [
              {"name": "a", "id": "01", "runtimeInSeconds": 1.5, "files": [
                {"link": "output", "name": "x", "sizeInBytes": 100}, {"link": "output", "name": "y", "sizeInBytes": 20},
                {"link": "output", "name": "y", "path": "elsewhere/", "sizeInBytes": 3}]},
              {"name": "b", "id": "02", "runtimeInSeconds": 2, "parents": ["a"], "children": ["03"], "files": [
                {"link": "input", "name": "x", "sizeInBytes": 100}, {"link": "INPUT", "name": "y", "sizeInBytes": 20}]},
              {"name": "c", "id": "03", "runtimeInSeconds": 0}]}}
            """;

    private static TaskGraph read(String text) {
        return TaskGraphFiles.read(TextFile.of("w.json", text));
    }

    @Test
    void allThreeVersionsGiveTheSameGraph() {
        String v13 =
                V14.replace("1.4", "1.3").replace("runtimeInSeconds", "runtime").replace("sizeInBytes", "size");
        for (String text : List.of(V15, V14, v13)) {
            TaskGraph graph = read(text);
            assertThat(graph.tasks())
                    .map(task -> task.name() + task.times())
                    .containsExactly("a[1.5]", "b[2.0]", "c[0.0]");
            assertThat(graph.flows()).containsExactly(new TaskGraph.Flow(0, 1, 120), new TaskGraph.Flow(1, 2, 0));
        }
    }

    @Test
    void repeatedNamesAreToldApartByTheirIdsOrRefused() {
        assertThat(read(V14.replace("\"name\": \"c\"", "\"name\": \"b\"")).tasks())
                .map(TaskGraph.Task::name)
                .containsExactly("a", "b_02", "b_03");
        assertThatThrownBy(() -> read(V14.replace("\"name\": \"c\"", "\"name\": \"a\"")))
                .hasMessageContaining("several tasks are called 'a'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "parents": ["b"] | "parents": ["z"] | workflow.specification.tasks[2].parents[0]: there is no task 'z'
            "parents": ["b"] | "parents": "b" | expected a list
            {"id": "c", | {"id": "d", | no runtime for task 'c'
            1.5} | -1.5} | tasks[1].runtimeInSeconds: expected a finite number
            1.5} | 1e999} | expected a finite number
            1.5} | null} | runtimeInSeconds: this is missing
            {"id": "x", | {"id": "z", | no file 'x'
            "1.5" | "1.2" | version 1.2 cannot be read
            "workflow" | "other" | not a WfFormat file
            ]}}} | ] | cut short
            ]}}} | ]}}} x | w.json:11:
            "name": "w" | 'name': "w" | w.json:1:
            """)
    void aBrokenFileIsRefusedWithItsPlace(String good, String bad, String message) {
        assertThat(V15).containsOnlyOnce(good);
        assertThatThrownBy(() -> read(V15.replace(good, bad))).hasMessageContaining(message);
    }

    @Test
    void deepNestingAndOtherFormatsAreRefused() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("limit of 255");
        assertThatThrownBy(() -> read("[1]")).hasMessageContaining("expected an object");
        assertThatThrownBy(() -> read(" \n")).hasMessageContaining("empty");
        assertThatThrownBy(() -> TaskGraphFiles.read(TextFile.of("notes.txt", "hello")))
                .hasMessageContaining("unknown-format");
    }
}
