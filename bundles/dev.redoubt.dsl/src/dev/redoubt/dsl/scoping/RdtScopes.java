package dev.redoubt.dsl.scoping;

import dev.redoubt.model.Analysis;
import dev.redoubt.model.Application;
import dev.redoubt.model.Declaration;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Part;
import dev.redoubt.model.Platform;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.program.ProgramNames;
import dev.redoubt.model.system.Subjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.Tuples;

/**
 * Tasks are seen from their application, and components from their platform; a system, an analysis or a job sees those
 * of what it names. An application or a part is written for any platform, and sees them all. All else is seen from the
 * whole file and its importers.
 */
public class RdtScopes implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        EClass kind = reference.getEReferenceType();
        Optional<EObject> owner = owner(context, kind);
        if (owner.isEmpty()) {
            return IScope.NULLSCOPE;
        }
        if (kind.equals(EcorePackage.Literals.EOBJECT) && owner.get() instanceof DistributedProgram program) {
            return new NameScope(
                    reference.equals(Literals.MEMBER_ACCESS__MEMBER)
                            ? ProgramNames.ofProcesses(program)
                            : ProgramNames.visibleAt(context, program));
        }
        if (context.eResource() instanceof XtextResource resource) {
            return resource.getCache()
                    .get(Tuples.pair(kind, owner.get()), resource, () -> new NameScope(members(owner.get(), kind)));
        }
        return new NameScope(members(owner.get(), kind));
    }

    /** The application, platform, system, program or model in which to look; empty if its own name is unknown. */
    static Optional<EObject> owner(EObject context, EClass kind) {
        if (kind.equals(EcorePackage.Literals.EOBJECT)) {
            return ProgramNames.programOf(context).map(EObject.class::cast);
        }
        Declaration declaration = EcoreUtil2.getContainerOfType(context, Declaration.class);
        boolean anyPlatform = declaration instanceof Application || declaration instanceof Part;
        if (kind.equals(Literals.TASK)) {
            return Subjects.application(declaration).map(EObject.class::cast);
        }
        if (kind.equals(Literals.PROVIDER) && !(declaration instanceof Part)) {
            boolean unknown = declaration instanceof SystemDefinition system
                    && (Subjects.platform(system).isEmpty()
                            || (system.getApplication() != null
                                    && Subjects.application(system).isEmpty()));
            return Optional.<EObject>ofNullable(declaration).filter(found -> !unknown);
        }
        return kind.equals(Literals.PROCESSOR) && !anyPlatform
                ? Subjects.platform(declaration).map(EObject.class::cast)
                : Optional.of(EcoreUtil.getRootContainer(context));
    }

    /** Components come first: a task may share its name with the device that it reads. */
    private static List<NamedElement> providers(EObject owner) {
        List<NamedElement> providers = new ArrayList<>();
        Optional<Platform> own = Subjects.platform(owner instanceof Model ? null : owner);
        (own.isPresent()
                        ? List.of(own.get())
                        : Imports.declarations(
                                Imports.closure((Model) EcoreUtil.getRootContainer(owner)), Platform.class))
                .forEach(platform -> providers.addAll(Subjects.components(platform)));
        Subjects.application(owner instanceof Model ? null : owner)
                .ifPresent(application -> providers.addAll(application.getTasks()));
        return providers;
    }

    private static List<? extends NamedElement> members(EObject owner, EClass kind) {
        if (kind.equals(Literals.PROVIDER)) {
            return providers(owner);
        }
        if (owner instanceof Application application) {
            return application.getTasks();
        }
        if (owner instanceof Platform platform) {
            return kind.equals(Literals.LINK) ? platform.getLinks() : platform.getProcessors();
        }
        if (!(owner instanceof Model model)) {
            return List.of();
        }
        if (Literals.ANALYSIS.isSuperTypeOf(kind)) {
            return Stream.concat(
                            Imports.declarations(List.of(model), Analysis.class).stream(),
                            Imports.declarations(Imports.closure(model), SystemDefinition.class).stream())
                    .filter(kind::isInstance)
                    .toList();
        }
        List<NamedElement> visible = Imports.declarations(Imports.closure(model), NamedElement.class);
        if (kind.equals(Literals.PROCESSOR) || kind.equals(Literals.LINK)) {
            return visible.stream()
                    .filter(Platform.class::isInstance)
                    .<NamedElement>flatMap(platform -> members(platform, kind).stream())
                    .toList();
        }
        return visible.stream().filter(kind::isInstance).toList();
    }
}
