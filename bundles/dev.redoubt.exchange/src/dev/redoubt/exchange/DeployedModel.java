package dev.redoubt.exchange;

import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.exchange.internal.ModelBuilder;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Finding;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.List;
import java.util.Map;

/**
 * A valid model of a workload on a platform, with a schedule named {@code plan}.
 *
 * @param remarks sentences for a comment at the head of its text
 */
public record DeployedModel(Model model, List<String> remarks) {
    /**
     * Builds and validates the model.
     *
     * @param origin what to blame in a diagnostic: the file, or the command
     * @throws BadInputException if it would not be valid, because of a cycle or a limit, say
     */
    public static DeployedModel of(TaskGraph workload, Deployment deployment, String origin) {
        return new ModelBuilder(workload, deployment).build().validated(origin);
    }

    DeployedModel validated(String origin) {
        for (Finding finding :
                Elaboration.of(model, AnalysisKinds.READERS, Map.of()).findings()) {
            if (finding.isError()) {
                throw new BadInputException(Diagnostic.error(
                        Place.of(origin), finding.message(), finding.code().id()));
            }
        }
        return this;
    }
}
