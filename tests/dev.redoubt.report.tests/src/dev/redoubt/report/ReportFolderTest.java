package dev.redoubt.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.result.Table;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportFolderTest {
    @TempDir
    Path folder;

    @Test
    void createsTheFolderAndWritesThePageLast() throws IOException {
        assertThat(ReportFolder.write(Samples.run(Samples.plan(Samples.slots())), folder.resolve("a/b")))
                .allMatch(Files::isRegularFile)
                .map(file -> file.getFileName().toString())
                .containsExactly("results.json", "requirements.xml", "plan.slots.csv", "report.html");
    }

    @Test
    void aFailureInThePageLosesNeitherDataNorOtherFiles() throws IOException {
        Files.writeString(folder.resolve("mine.csv"), "kept");
        Plot broken = Samples.plot("front", 1, () -> {
            throw new IllegalStateException("broken");
        });
        Run run = Samples.run(Samples.result("plan", Status.FINISHED, List.of(Samples.slots()), broken));
        assertThatThrownBy(() -> ReportFolder.write(run, folder)).hasMessage("broken");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("mine.csv", "results.json", "requirements.xml", "plan.slots.csv");
    }

    @Test
    void csvHoldsBaseUnitsAndLeavesNegativeNumbersAlone() throws IOException {
        assertThat(csv(Samples.slots()))
                .containsExactly(
                        List.of("task", "start", "block", "late"),
                        List.of("sense", "0.30000000000000004", "1234567", "true"),
                        List.of("act", "-1e-20", "", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"=cmd|' /C calc'!A0", "+1", "@x", "-x", "  =1", "\t1", "\n=1"})
    void csvTextIsNeverAFormula(String text) throws IOException {
        assertThat(csv(Samples.texts(text, List.of(text)))).containsExactly(List.of("'" + text), List.of("'" + text));
    }

    @Test
    void csvKeepsOtherText() throws IOException {
        assertThat(csv(Samples.texts("name", List.of(Samples.MARKUP, "two\nlines", "", Samples.UNPRINTABLE))))
                .map(row -> row.get(0))
                .containsExactly("name", Samples.MARKUP, "two\nlines", "", Samples.UNPRINTABLE_SHOWN);
    }

    @Test
    void csvNamesAreSafeAndDistinctOnEverySystem() throws IOException {
        Result[] analyses = Stream.of(
                        "plan", "PLAN", "plan-2", "../up", "C:\\x", "nul", "", "-rf", "é", "y".repeat(300))
                .map(name -> Samples.result(name, Status.FINISHED, List.of(Samples.slots())))
                .toArray(Result[]::new);
        assertThat(ReportFolder.write(Samples.run(analyses), folder))
                .map(file -> folder.relativize(file).toString())
                .filteredOn(name -> name.endsWith(".slots.csv"))
                .map(name -> name.replace(".slots.csv", ""))
                .containsExactly("plan", "PLAN-2", "plan-2-2", "_up", "C_x", "nul_", "_", "_rf", "e", "y".repeat(60));
    }

    @Test
    void xmlFailsWhateverIsNotMetOrNotFinished() throws Exception {
        Result[] analyses = Stream.of(Status.values())
                .map(status -> Samples.result(status.label(), status, List.of()))
                .toArray(Result[]::new);
        ReportFolder.write(
                Samples.run(
                        Stream.of(Verdict.values()).map(Samples::requirement).toList(), analyses),
                folder);
        assertThat(xml("concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors)")).isEqualTo("8 3 3");
        assertThat(xml("concat(count(//testcase), ' ', count(//failure), ' ', count(//error))"))
                .isEqualTo("8 3 3");
        assertThat(xml("//failure[@type='undecided']/@message")).isEqualTo("undecided: plan.length = 31.5 ms");
        assertThat(xml("//testcase[@name='cancelled']/error")).isEqualTo("The reason.");
    }

    @Test
    void xmlIsWellFormedWithAnyText() throws Exception {
        ReportFolder.write(Samples.everywhere(Samples.MARKUP + Samples.UNPRINTABLE), folder);
        assertThat(List.of(xml("//testcase/@name"), xml("//error")))
                .containsOnly(Samples.MARKUP + Samples.UNPRINTABLE_SHOWN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG"})
    void filesAreTheSameInEveryLocale(String tag) throws IOException {
        Run run = Samples.everywhere("TITLE in" + Samples.UNPRINTABLE);
        List<Path> expected = ReportFolder.write(run, folder.resolve("usual"));
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            ReportFolder.write(run, folder);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(expected)
                .allSatisfy(
                        file -> assertThat(folder.resolve(file.getFileName())).hasSameBinaryContentAs(file));
    }

    private List<List<String>> csv(Table table) throws IOException {
        Path file = ReportFolder.write(Samples.run(Samples.plan(table)), folder).get(2);
        return CSVFormat.RFC4180.parse(new StringReader(Files.readString(file))).stream()
                .map(CSVRecord::toList)
                .toList();
    }

    private String xml(String expression) throws Exception {
        File file = folder.resolve("requirements.xml").toFile();
        var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file);
        return XPathFactory.newInstance().newXPath().evaluate(expression, document);
    }
}
