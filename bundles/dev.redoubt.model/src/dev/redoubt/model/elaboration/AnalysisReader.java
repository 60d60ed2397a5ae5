package dev.redoubt.model.elaboration;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Analysis;
import java.util.Map;
import java.util.Optional;

/**
 * The part of a kind of analysis that checking a model needs: its options, and its metrics.
 *
 * @param <A> its class in the metamodel
 * @param <S> its inputs, evaluated; they must not refer to the model's objects
 */
public interface AnalysisReader<A extends Analysis, S> {
    Class<A> type();

    /**
     * The keys of the metrics that an analysis will have, and their dimensions in a model that uses units. Its names
     * may be unknown; a metric that could exist is then listed, so that no second error follows.
     */
    Map<String, Dimension> metrics(A analysis);

    /** Evaluates and checks an analysis; empty if something is wrong, which has then been reported. */
    Optional<S> read(A analysis, Declarations declared);
}
