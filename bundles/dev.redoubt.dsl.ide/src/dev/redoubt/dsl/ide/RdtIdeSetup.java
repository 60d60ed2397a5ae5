package dev.redoubt.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.redoubt.dsl.RdtRuntimeModule;
import dev.redoubt.dsl.RdtStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

/** Sets the language up with its editor services. */
public class RdtIdeSetup extends RdtStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new RdtRuntimeModule(), new RdtIdeModule()));
    }
}
