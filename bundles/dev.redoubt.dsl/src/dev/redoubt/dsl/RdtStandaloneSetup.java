package dev.redoubt.dsl;

import com.google.inject.Injector;
import dev.redoubt.model.RedoubtPackage;

/** Sets the language up where there is no extension registry. */
public class RdtStandaloneSetup extends RdtStandaloneSetupGenerated {
    @Override
    public void register(Injector injector) {
        super.register(injector);
        RedoubtPackage.eINSTANCE.eClass();
    }
}
