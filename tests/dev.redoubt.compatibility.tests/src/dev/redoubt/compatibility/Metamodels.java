package dev.redoubt.compatibility;

import dev.redoubt.model.RedoubtPackage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Lists what stored XMI depends on. A class is listed with all that it inherits, so a feature may move up. */
final class Metamodels {
    private static final String REQUIRED = "required";

    private Metamodels() {}

    /** That of models, and that of the diagrams' sketches. */
    static Listing current() throws IOException {
        return of(RedoubtPackage.eINSTANCE, sketch());
    }

    static EPackage sketch() throws IOException {
        return (EPackage) load(Diagrams.BUNDLE.resolve("model/sketch.ecore"), EcorePackage.eINSTANCE)
                .getContents()
                .get(0);
    }

    /** Loads XMI as any EMF program would. A class, feature or reference that is not known is an exception. */
    static Resource load(Path file, EPackage metamodel) throws IOException {
        ResourceSet set = new ResourceSetImpl();
        set.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
        Resource resource = new XMIResourceImpl(URI.createFileURI(file.toString()));
        set.getResources().add(resource);
        resource.load(null);
        return resource;
    }

    static Listing of(EPackage... metamodels) {
        Listing listing = new Listing();
        for (EPackage metamodel : metamodels) {
            listing.add(metamodel.getName() + " has the namespace " + metamodel.getNsURI());
            for (EClassifier classifier : metamodel.getEClassifiers()) {
                String name = metamodel.getName() + "." + classifier.getName();
                if (classifier instanceof EClass type) {
                    listing.addRestricted(name, type.isAbstract() ? "abstract" : "");
                    type.getEAllSuperTypes().forEach(parent -> listing.add(name + " extends " + parent.getName()));
                    type.getEAllStructuralFeatures().forEach(feature -> addFeature(name, feature, listing));
                } else if (classifier instanceof EEnum choice) {
                    choice.getELiterals().forEach(each -> listing.add(name + " can be " + each.getLiteral()));
                } else {
                    listing.add(name + " is " + classifier.getInstanceClassName());
                }
            }
        }
        return listing;
    }

    static List<String> breaks(Listing released, Listing now) {
        List<String> breaks = released.lostIn(now, Listing::noStricter);
        for (String feature : released.addedIn(now, REQUIRED)) {
            if (released.facts().containsKey(feature.substring(0, feature.indexOf(' ')))) {
                breaks.add("new and required: " + feature);
            }
        }
        return breaks;
    }

    /** XMI leaves out a value that equals the default, so the default is part of what a file says. */
    private static void addFeature(String owner, EStructuralFeature feature, Listing listing) {
        String relation = feature instanceof EReference reference
                ? reference.isContainment() ? " contains " : " refers to "
                : " has ";
        Object otherwise = feature instanceof EAttribute ? feature.getDefaultValue() : null;
        listing.addRestricted(
                owner + relation + feature.getName() + ": " + feature.getEType().getName()
                        + (feature.isMany() ? "[]" : "") + (otherwise == null ? "" : " = '" + otherwise + "'"),
                feature.isRequired() ? REQUIRED : "",
                feature.isTransient() ? "transient" : "");
    }
}
