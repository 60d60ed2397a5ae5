package dev.redoubt.analysis.spi;

import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.elaboration.AnalysisReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One kind of analysis: its options and their checks, its metrics, its job, and the features of a system that it
 * honours. Whatever else it can see is listed with its result, and keeps requirements undecided.
 *
 * @param <A> its class in the metamodel
 * @param <S> its inputs, evaluated
 */
public interface AnalysisKind<A extends Analysis, S> extends AnalysisReader<A, S> {
    /** The word that declares it. */
    String keyword();

    /** Makes the job, which costs nothing. */
    Job job(String name, S setup, JobContext context);

    /** What the model declares about the components and tasks that the analysis is about. */
    DeclaredFeatures declared(S setup);

    /** The features that it counts, at least for some models. */
    Set<Feature> honours();

    /** Whether it counts all that is declared of a feature. */
    default boolean counts(S setup, Feature feature) {
        return honours().contains(feature);
    }

    /** How a metric would move if a feature were counted. Unless a kind knows better, nothing is known. */
    default Trend trend(S setup, Feature feature, String metric) {
        return Trend.EITHER;
    }

    /** The kind of fault that it takes a whole rate to be, where a component has no {@code faults}. */
    default Optional<String> studiedFaults() {
        return Optional.empty();
    }

    /** A sentence on an option that makes it count a feature, if it has one. */
    default Optional<String> advice(Feature feature) {
        return Optional.empty();
    }

    /** What an analysis leaves out on purpose. */
    default Set<Feature> excluded(A analysis) {
        return analysis.getExclusions().stream()
                .flatMap(each -> Feature.named(each.getFeature()).stream())
                .collect(Collectors.toSet());
    }

    /**
     * Whether a finished result without omissions, in a study that was saved before results listed theirs, is the one
     * that a run would give.
     */
    default boolean isFormerResultSound(S setup) {
        return true;
    }

    /** The editor's templates for its keywords: the text of {@code templates.txt} in its package, if that has one. */
    default String templates() {
        try (InputStream in = getClass().getResourceAsStream("templates.txt")) {
            return in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
