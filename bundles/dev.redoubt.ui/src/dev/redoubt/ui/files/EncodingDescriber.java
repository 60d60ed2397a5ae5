package dev.redoubt.ui.files;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.model.check.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/** Makes the editor decode a model as the command line does. Otherwise saving a Windows-1252 file would damage it. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null) {
            return INDETERMINATE;
        }
        try {
            TextFile file = TextFile.read("", contents, Limits.FILE_MEBIBYTES);
            if (file.byteOrderMark()) {
                boolean utf8 = file.charset().equals(StandardCharsets.UTF_8);
                byte[] utf16 = file.charset().equals(StandardCharsets.UTF_16LE)
                        ? IContentDescription.BOM_UTF_16LE
                        : IContentDescription.BOM_UTF_16BE;
                description.setProperty(
                        IContentDescription.BYTE_ORDER_MARK, utf8 ? IContentDescription.BOM_UTF_8 : utf16);
            } else {
                description.setProperty(
                        IContentDescription.CHARSET, file.charset().name());
            }
            return VALID;
        } catch (BadInputException e) {
            return INDETERMINATE;
        }
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
