package dev.redoubt.compatibility;

import com.google.common.reflect.ClassPath;
import com.google.common.reflect.TypeToken;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/**
 * Lists the exported Java API, and finds the changes that stop a program from linking or compiling (Gosling and others,
 * The Java Language Specification, SE 17, 2021, chapter 13). A type is listed with all that it inherits from Redoubt's
 * types, so a member may move to a supertype.
 */
final class JavaApi {
    private static final String OWN = "dev.redoubt.";
    private static final Pattern OWN_PACKAGE = Pattern.compile("dev\\.redoubt(\\.[a-z]\\w*)*");
    private static final String ABSTRACT = "abstract";

    private final Set<String> packages;
    private final Listing listing = new Listing();

    private JavaApi(Set<String> packages) {
        this.packages = packages;
    }

    /** The API that the manifests in a folder of bundles export, as it is on the class path. */
    static Listing of(Path bundles) throws IOException {
        Map<String, String> exported = exports(bundles);
        Listing listing = of(ClassPath.from(JavaApi.class.getClassLoader()).getAllClasses().stream()
                .filter(found -> exported.containsKey(found.getPackageName()))
                .<Class<?>>map(ClassPath.ClassInfo::load)
                .toList());
        exported.forEach((name, bundle) -> listing.add(name + " is exported by " + bundle));
        return listing;
    }

    static Listing of(Collection<Class<?>> types) {
        JavaApi api = new JavaApi(types.stream().map(Class::getPackageName).collect(Collectors.toSet()));
        types.stream().filter(JavaApi::isVisible).forEach(api::addType);
        return api.listing;
    }

    static List<String> breaks(Listing released, Listing now) {
        List<String> breaks = released.lostIn(now, Listing::noStricter);
        for (String method : released.addedIn(now, ABSTRACT)) {
            String type = method.substring(0, method.indexOf(' '));
            if (released.facts().containsKey(type + " can be extended")) {
                breaks.add("new and abstract: " + method);
            }
        }
        return breaks;
    }

    /** The packages that are exported to everyone, each with its bundle. */
    private static Map<String, String> exports(Path bundles) throws IOException {
        Map<String, String> exported = new TreeMap<>();
        for (Path bundle : Release.filesIn(bundles, "")) {
            Path manifest = bundle.resolve("META-INF/MANIFEST.MF");
            if (!Files.isDirectory(bundle) || !Files.exists(manifest)) {
                continue;
            }
            try (InputStream in = Files.newInputStream(manifest)) {
                String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
                Stream.ofNullable(header)
                        .flatMap(all ->
                                Stream.of(all.replaceAll("\"[^\"]*\"", "").split(",")))
                        .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
                        .forEach(clause -> exported.put(
                                clause.replaceAll(";.*", "").strip(),
                                bundle.getFileName().toString()));
            }
        }
        return exported;
    }

    private void addType(Class<?> type) {
        String kind = type.isInterface() ? "an interface" : type.isEnum() ? "an enum" : "a class";
        add(type, "is " + kind + variables(type.getTypeParameters()));
        if (isExtensible(type)) {
            add(type, "can be extended");
        }
        for (TypeToken<?> parent : TypeToken.of(type).getTypes()) {
            Class<?> raw = parent.getRawType();
            if (raw != type && isVisible(raw) && !raw.getName().matches("java\\.lang\\.(Object|constant\\..*)")) {
                add(type, "extends " + parent.getType().getTypeName());
            }
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                boolean onlyForSubclasses =
                        Modifier.isAbstract(type.getModifiers()) || Modifier.isProtected(constructor.getModifiers());
                add(type, "new" + signature(constructor), onlyForSubclasses ? "protected" : "");
            }
        }
        addProtectedMembers(type, type);
        Stream.of(type.getFields())
                .filter(field -> isOwn(field.getDeclaringClass()))
                .forEach(field -> addField(type, field));
        Stream.of(type.getMethods())
                .filter(method -> !isOfEveryObject(method))
                .filter(method -> isOwn(method.getDeclaringClass()) || mustBeImplemented(type, method))
                .filter(method -> !isBridgeToOwnMethod(method))
                .sorted(Comparator.comparing(Method::toGenericString))
                .forEach(method -> addMethod(type, method));
    }

    /** Superclasses come first, so that the modifiers of an overriding method stand. */
    private void addProtectedMembers(Class<?> type, Class<?> declarer) {
        if (declarer == null || !isOwn(declarer) || !isExtensible(type)) {
            return;
        }
        addProtectedMembers(type, declarer.getSuperclass());
        Stream.of(declarer.getDeclaredFields())
                .filter(field -> Modifier.isProtected(field.getModifiers()))
                .forEach(field -> addField(type, field));
        Stream.of(declarer.getDeclaredMethods())
                .filter(method -> Modifier.isProtected(method.getModifiers()))
                .forEach(method -> addMethod(type, method));
    }

    private void addMethod(Class<?> type, Method method) {
        int modifiers = method.getModifiers();
        add(
                type,
                (Modifier.isStatic(modifiers) ? "static " : "") + method.getName() + signature(method) + ": "
                        + method.getGenericReturnType().getTypeName(),
                Modifier.isProtected(modifiers) ? "protected" : "",
                Modifier.isFinal(modifiers) && isExtensible(type) ? "final" : "",
                mustBeImplemented(type, method) ? ABSTRACT : "");
    }

    private void addField(Class<?> type, Field field) {
        int modifiers = field.getModifiers();
        add(
                type,
                (Modifier.isStatic(modifiers) ? "static " : "") + field.getName() + ": "
                        + field.getGenericType().getTypeName() + constant(field),
                Modifier.isProtected(modifiers) ? "protected" : "",
                Modifier.isFinal(modifiers) ? "final" : "");
    }

    /**
     * The value that a compiler copies into a program. That of the version is left out, and so are the numbers of EMF's
     * classifiers and features, which any addition to a supertype shifts.
     */
    private static String constant(Field field) {
        boolean inlined = Modifier.isStatic(field.getModifiers())
                && Modifier.isFinal(field.getModifiers())
                && (field.getType().isPrimitive() || field.getType() == String.class);
        boolean emfNumber = field.getType() == int.class && EPackage.class.isAssignableFrom(field.getDeclaringClass());
        boolean version =
                (field.getDeclaringClass().getName() + "." + field.getName()).equals(OWN + "core.Redoubt.VERSION");
        if (!inlined || emfNumber || version) {
            return "";
        }
        try {
            field.setAccessible(true);
            return " = " + String.valueOf(field.get(null)).replace("\n", "\\n").replace("|", "\\|");
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** What names a type that is not exported is no API, since no other bundle could use it. */
    private void add(Class<?> type, String fact, String... restrictions) {
        String typesOnly = fact.replaceAll(" = .*", "");
        if (OWN_PACKAGE.matcher(typesOnly).results().allMatch(name -> packages.contains(name.group()))) {
            String subject = (type.getName() + " " + fact).replace(OWN, "").replaceAll("java\\.lang\\.(?=[A-Z])", "");
            listing.addRestricted(subject, restrictions);
        }
    }

    private static String signature(Executable member) {
        String parameters = names(Stream.of(member.getGenericParameterTypes()), ", ");
        String checked = names(
                Stream.of(member.getGenericExceptionTypes())
                        .filter(thrown -> !(thrown instanceof Class<?> known
                                && (RuntimeException.class.isAssignableFrom(known)
                                        || Error.class.isAssignableFrom(known))))
                        .sorted(Comparator.comparing(Type::getTypeName)),
                ", ");
        return variables(member.getTypeParameters())
                + "(" + (member.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        List<String> declared = new ArrayList<>();
        for (TypeVariable<?> variable : variables) {
            String bounds = names(Stream.of(variable.getBounds()).filter(bound -> bound != Object.class), " & ");
            declared.add(variable.getName() + (bounds.isEmpty() ? "" : " extends " + bounds));
        }
        return declared.isEmpty() ? "" : "<" + String.join(", ", declared) + ">";
    }

    private static String names(Stream<Type> types, String separator) {
        return types.map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static boolean mustBeImplemented(Class<?> type, Method method) {
        return Modifier.isAbstract(method.getModifiers()) && isExtensible(type);
    }

    /** Whether users can extend it. Only EMF's generator implements the model's interfaces. */
    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && !EObject.class.isAssignableFrom(type)
                && !(type.getEnclosingClass() != null && EPackage.class.isAssignableFrom(type.getEnclosingClass()))
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(JavaApi::isVisible));
    }

    private static boolean isOfEveryObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(common -> common.getName().equals(method.getName())
                        && Arrays.equals(common.getParameterTypes(), method.getParameterTypes()));
    }

    private static boolean isBridgeToOwnMethod(Method method) {
        return method.isBridge()
                && Stream.of(method.getDeclaringClass().getDeclaredMethods())
                        .anyMatch(target -> !target.isBridge()
                                && target.getName().equals(method.getName())
                                && target.getParameterCount() == method.getParameterCount()
                                && !Arrays.equals(target.getParameterTypes(), method.getParameterTypes()));
    }

    private static boolean isOwn(Class<?> type) {
        return type.getName().startsWith(OWN);
    }

    private static boolean isVisible(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
