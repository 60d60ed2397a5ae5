package dev.redoubt.analysis.software;

import dev.redoubt.model.part.DesignInstance;
import java.util.List;

/**
 * The inputs of a campaign.
 *
 * @param designs the part that the metrics are of, then its rivals
 * @param errors the kinds to inject; all of the subject's if there are none
 */
public record CampaignSetup(List<DesignInstance> designs, String subject, List<String> errors, int trials) {
    public CampaignSetup {
        designs = List.copyOf(designs);
        errors = List.copyOf(errors);
    }
}
