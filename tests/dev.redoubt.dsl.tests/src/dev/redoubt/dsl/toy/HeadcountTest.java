package dev.redoubt.dsl.toy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.analysis.RunOptions;
import dev.redoubt.analysis.Runner;
import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Model;
import dev.redoubt.model.elaboration.AnalysisReaders;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.impl.SystemAnalysisImpl;
import dev.redoubt.model.system.SystemReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;

/**
 * A whole kind of analysis in one package. A real one would also have its class in the metamodel, its rule in the
 * grammar and its line in {@link AnalysisKinds}; here a subclass, an edit of the parsed model and a list stand for
 * those.
 */
class HeadcountTest {
    private static final String MODEL = """
            model m
            faults lasting { permanent 100 % }
            platform hw { processor cpu[3] failure rate 0.25 FAULTS device fan[2] failure rate 0.5 }
            system s on hw
            system count on hw
            require count.cost <= 2
            """;

    private static final class Headcount extends SystemAnalysisImpl {}

    private record HeadcountJob(String name, SystemInstance system) implements Job {
        @Override
        public String kind() {
            return "headcount";
        }

        @Override
        public String method() {
            return "";
        }

        @Override
        public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
            result.metric(
                    "totalRate",
                    "Sum of all rates",
                    system.platform().components().stream()
                            .mapToDouble(each -> each.failures().rate())
                            .sum(),
                    Unit.NONE);
        }
    }

    private static final class HeadcountKind implements AnalysisKind<Headcount, SystemInstance> {
        @Override
        public Class<Headcount> type() {
            return Headcount.class;
        }

        @Override
        public String keyword() {
            return "headcount";
        }

        @Override
        public Map<String, Dimension> metrics(Headcount analysis) {
            return Map.of("totalRate", Dimension.RATE);
        }

        @Override
        public Optional<SystemInstance> read(Headcount analysis, Declarations declared) {
            return declared.system(analysis).map(SystemReader::instance);
        }

        @Override
        public Job job(String name, SystemInstance system, JobContext context) {
            return new HeadcountJob(name, system);
        }

        @Override
        public DeclaredFeatures declared(SystemInstance system) {
            return DeclaredFeatures.of(system);
        }

        @Override
        public Set<Feature> honours() {
            return Set.of(Feature.FAILURE_RATES);
        }
    }

    private static Run run(String text) {
        ModelFile file = ModelFile.of(TextFile.of("m.rdt", text), Path.of("m.rdt"));
        Model model = file.check(Map.of()).elaboration().orElseThrow().model();
        Analysis written = (Analysis) model.getDeclarations().get(3);
        Headcount count = new Headcount();
        count.setName(written.getName());
        count.setSystem((Analysis) model.getDeclarations().get(2));
        EcoreUtil.replace(written, count);
        EcoreUtil2.getAllContentsOfType(model, MetricReference.class).forEach(use -> {
            use.setAnalysis(count);
            use.setMetric("totalRate");
        });
        List<AnalysisKind<?, ?>> kinds = new ArrayList<>(AnalysisKinds.ALL);
        kinds.add(new HeadcountKind());
        return new Runner(Elaboration.of(model, new AnalysisReaders(kinds), Map.of()), file, RunOptions.defaults())
                .run(Progress.NONE, fault -> fail("the job failed", fault));
    }

    @Test
    void itRunsAndIsJudged() {
        Run run = run(MODEL.replace("FAULTS", ""));
        assertThat(run.analyses().get(1).metric("totalRate").orElseThrow().value())
                .isEqualTo(3 * 0.25 + 2 * 0.5);
        assertThat(run.requirements().get(0).verdict()).isEqualTo(Judgement.Verdict.MET);
    }

    @Test
    void whatItDoesNotHonourIsListedWithoutAWordOfItsOwn() {
        Judgement judgement =
                run(MODEL.replace("FAULTS", "faults lasting")).requirements().get(0);
        assertThat(judgement.verdict()).isEqualTo(Judgement.Verdict.UNDECIDED);
        assertThat(String.join("\n", judgement.evidence())).contains("the permanent faults of 'cpu'", "'simulate'");
    }
}
