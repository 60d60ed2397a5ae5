package dev.redoubt.dsl;

import dev.redoubt.dsl.formatting.RdtFormatter;
import dev.redoubt.dsl.resource.NameFragments;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.scoping.RdtScopes;
import dev.redoubt.dsl.scoping.UnknownNames;
import dev.redoubt.dsl.scoping.WholeNames;
import dev.redoubt.dsl.syntax.RdtValueConverters;
import dev.redoubt.dsl.syntax.SyntaxErrorOffsets;
import dev.redoubt.dsl.validation.RdtValidator;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.service.SingletonBinding;

/** Binds the language's hand-written services. */
public class RdtRuntimeModule extends AbstractRdtRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return RdtResource.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return RdtValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return RdtScopes.class;
    }

    @Override
    public Class<? extends IFragmentProvider> bindIFragmentProvider() {
        return NameFragments.class;
    }

    /** Every resource is given a serializer, though text is only ever printed. This one needs no generated code. */
    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return Serializer.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return WholeNames.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxErrorOffsets.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNames.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return RdtFormatter.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends RdtValidator> bindRdtValidator() {
        return RdtValidator.class;
    }
}
