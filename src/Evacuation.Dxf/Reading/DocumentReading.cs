namespace Evacuation.Dxf;

/// <summary>Adds <c>DxfDocument.Read</c> from outside, so that the document does not depend on its readers.</summary>
internal static class DocumentReading
{
    extension(DxfDocument)
    {
        /// <summary>Reads a text or binary file of any version.</summary>
        /// <param name="bytes">The whole file.</param>
        /// <param name="signature">
        /// Marks what an earlier splice added, which is left out of model space and replaced by the next splice.
        /// </param>
        /// <exception cref="DxfException">The bytes are no DXF file, or are cut short.</exception>
        public static DxfDocument Read(byte[] bytes, Signature? signature = null) =>
            new DocumentReader(bytes, signature).Read();
    }
}
