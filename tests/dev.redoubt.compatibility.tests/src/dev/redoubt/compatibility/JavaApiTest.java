package dev.redoubt.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles two versions of some types, and compares them. */
class JavaApiTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A {} | class B {} | gone: sample.Api$A is a class
            class A {} | final class A {} | can be extended
            class A {} | abstract class A {} | changed: sample.Api$A new()
            class A {} | interface A {} | is a class
            interface A {} | sealed interface A {} record B() implements A {} | can be extended
            interface A extends Cloneable {} | interface A {} | extends Cloneable
            interface A {} | interface A { void m(); } | new and abstract
            interface A {} | interface A extends Runnable {} | new and abstract
            interface A { default void m() {} } | interface A { void m(); } | to 'abstract'
            interface A { int m(); } | interface A { long m(); } | m(): int
            interface A { List<Long> m(); } | interface A { List<Byte> m(); } | List<Long>
            interface A { void m(); } | interface A { void m() throws Exception; } | m(): void
            interface A { void m(int... i); } | interface A { void m(int[] i); } | m(int...)
            interface A { int N = 1; } | interface A { int N = 2; } | N: int = 1
            abstract class A {} | abstract class A { protected abstract void m(); } | new and abstract
            class A { public void m() {} } | class A { protected void m() {} } | to 'protected'
            class A { public void m() {} } | class A { public final void m() {} } | to 'final'
            class A { public void m() {} } | class A { public static void m() {} } | m(): void
            record A(int x) {} | record A(int x, int y) {} | new(int)
            enum A { X, Y } | enum A { X } | static Y
            interface A extends EObject { int m(); } | interface A extends EObject {} | m(): int
            interface A extends EPackage { int N = 1; } | interface A extends EPackage {} | static N
            interface A extends EPackage { String N = "1"; } | interface A extends EPackage { String N = "2"; } | N:
            """)
    void aBreakIsFound(String before, String after, String message) throws Exception {
        assertThat(JavaApi.breaks(api(before), api(after))).anyMatch(found -> found.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface A {} | interface A { default void m() {} } interface B { void m(); }
            record A(int x) {} | record A(int x, int y) { public A(int x) { this(x, 0); } }
            enum A { X } | enum A { X, Y }
            final class A { void m() {} } | class A {}
            class A { protected final void m() {} } | class A { public void m() {} }
            interface A { void m(); } | interface B { void m(); } interface A extends B {}
            interface A extends EObject {} | interface A extends EObject { int m(); }
            interface A extends EPackage { int N = 1; } | interface A extends EPackage { int N = 2; }
            """)
    void anAdditionPasses(String before, String after) throws Exception {
        assertThat(JavaApi.breaks(api(before), api(after))).isEmpty();
    }

    @Test
    void aPackageMustStayExportedToEveryone() throws IOException {
        Path manifest =
                Files.createDirectories(scratch.resolve("core/META-INF")).resolve("MANIFEST.MF");
        Files.writeString(manifest, "Export-Package: dev.redoubt.core,\n dev.redoubt.core.units\n");
        Listing released = JavaApi.of(scratch);
        Files.writeString(manifest, "Export-Package: dev.redoubt.core;x-friends:=\"a,b\",\n dev.redoubt.core.units\n");
        assertThat(JavaApi.breaks(released, JavaApi.of(scratch)))
                .contains("gone: dev.redoubt.core is exported by core", "gone: core.Redoubt is a class")
                .noneMatch(found -> found.contains("core.units.Unit is"));
    }

    /** The types are members of an interface, which makes them public. */
    private Listing api(String types) throws IOException, ClassNotFoundException {
        Path folder = Files.createTempDirectory(scratch, "api");
        Path source = Files.writeString(
                folder.resolve("Api.java"),
                "package dev.redoubt.sample; import java.util.List; import org.eclipse.emf.ecore.*;"
                        + " public interface Api { " + types + " }");
        String[] options = {
            "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", folder.toString(), source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, options))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            List<Class<?>> members =
                    List.of(loader.loadClass("dev.redoubt.sample.Api").getDeclaredClasses());
            return JavaApi.of(members);
        }
    }
}
