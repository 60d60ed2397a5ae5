package dev.redoubt.analysis.spi;

import dev.redoubt.model.semantics.PlatformInstance;
import java.util.Optional;

/** What a platform declares and an analysis leaves out, which its reader could take to be included. */
public final class Omissions {
    private Omissions() {}

    /** The note for an analysis that knows only failure rates, if the platform has risks or lifetimes. */
    public static Optional<String> ofCrashes(PlatformInstance platform) {
        boolean risks = !platform.risks().isEmpty();
        boolean lifetimes = platform.processors().stream()
                .anyMatch(processor -> processor.declaration().getLifetime() != null);
        if (!risks && !lifetimes) {
            return Optional.empty();
        }
        String omitted = risks ? "risks" + (lifetimes ? " and lifetimes" : "") : "lifetimes";
        return Optional.of("These figures leave out the " + omitted + " of '" + platform.name()
                + "'. Only 'assess' counts those.");
    }
}
