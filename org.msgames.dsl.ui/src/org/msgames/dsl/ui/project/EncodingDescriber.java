package org.msgames.dsl.ui.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/** Tells Eclipse a model's encoding. Read as UTF-8, a Windows-1252 file would lose its accents at the first save. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final int EXAMINED_BYTES = 16 << 20;

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null) {
            return VALID;
        }
        byte[] bytes = contents.readNBytes(EXAMINED_BYTES);
        for (byte[] mark : List.of(
                IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE)) {
            if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
                return VALID;
            }
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            description.setProperty(IContentDescription.CHARSET, bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE");
        } else if (!isUtf8(bytes)) {
            description.setProperty(IContentDescription.CHARSET, "windows-1252");
        }
        return VALID;
    }

    private static boolean isUtf8(byte[] bytes) {
        boolean whole = bytes.length < EXAMINED_BYTES;
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                .isError();
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
    }
}
