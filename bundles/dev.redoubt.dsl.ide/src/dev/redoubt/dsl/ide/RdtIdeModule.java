package dev.redoubt.dsl.ide;

import dev.redoubt.dsl.ide.assist.RdtProposals;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** Binds the hand-written editor services. */
public class RdtIdeModule extends AbstractRdtIdeModule {
    public Class<? extends IdeContentProposalProvider> bindIdeContentProposalProvider() {
        return RdtProposals.class;
    }
}
