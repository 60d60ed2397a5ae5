package dev.redoubt.model.system;

import dev.redoubt.model.Application;
import dev.redoubt.model.Component;
import dev.redoubt.model.Job;
import dev.redoubt.model.Platform;
import dev.redoubt.model.SystemAnalysis;
import dev.redoubt.model.SystemDefinition;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What an analysis is about, as far as the names in it are known. This is asked before a model is valid, too. */
public final class Subjects {
    private Subjects() {}

    /** The system that an analysis is asked for, or that a declaration is. */
    public static Optional<SystemDefinition> system(@Nullable EObject declaration) {
        EObject named = declaration instanceof SystemAnalysis analysis ? analysis.getSystem() : declaration;
        return named instanceof SystemDefinition system ? known(system) : Optional.empty();
    }

    /** The application whose tasks a declaration can name. */
    public static Optional<Application> application(@Nullable EObject declaration) {
        if (declaration instanceof Application application) {
            return Optional.of(application);
        }
        return system(declaration)
                .map(SystemDefinition::getApplication)
                .or(() -> referenced(declaration, Application.class))
                .flatMap(Subjects::known);
    }

    /** The platform whose components a declaration can name. */
    public static Optional<Platform> platform(@Nullable EObject declaration) {
        if (declaration instanceof Platform platform) {
            return Optional.of(platform);
        }
        return system(declaration)
                .map(SystemDefinition::getPlatform)
                .or(() -> referenced(declaration, Platform.class))
                .or(() -> referenced(declaration, Job.class).map(Job::getPlatform))
                .flatMap(Subjects::known);
    }

    /** Whether an analysis is for a system with a mission, or for one that is unknown and may have one. */
    public static boolean hasMission(SystemAnalysis analysis) {
        return analysis.getSystem() != null
                && system(analysis).map(system -> system.getMission() != null).orElse(true);
    }

    /** A platform's processors, links and devices, in that order. */
    public static List<Component> components(Platform platform) {
        return Stream.of(platform.getProcessors(), platform.getLinks(), platform.getDevices())
                .<Component>flatMap(List::stream)
                .toList();
    }

    /** Only references of that type are followed, so that no other name is linked on the way. */
    private static <T> Optional<T> referenced(@Nullable EObject declaration, Class<T> kind) {
        return declaration == null
                ? Optional.empty()
                : declaration.eClass().getEAllReferences().stream()
                        .filter(reference -> !reference.isMany()
                                && kind.equals(reference.getEType().getInstanceClass()))
                        .flatMap(reference -> Stream.ofNullable(declaration.eGet(reference)))
                        .map(kind::cast)
                        .findFirst();
    }

    private static <T extends EObject> Optional<T> known(T element) {
        return element.eIsProxy() ? Optional.empty() : Optional.of(element);
    }
}
