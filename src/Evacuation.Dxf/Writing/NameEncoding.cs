using System.Text;

namespace Evacuation.Dxf;

/// <summary>
/// How a file stores the names of layers. Before R2007 that is in its code page, and not with the escapes that text
/// gets: many readers refuse a name with a backslash.
/// </summary>
internal sealed class NameEncoding
{
    private const char Substitute = '_';

    private readonly Encoding encoding;
    private readonly TextDecoder decoder = new();

    public NameEncoding(DxfDocument document)
    {
        bool isUtf8 = document.Version >= DxfVersion.R2007;
        encoding = isUtf8 ? Encoding.UTF8 : CodePages.EncodingOf(CodePages.OfLabel(document.Map.CodePage));
        Prepare(decoder, document);
    }

    /// <summary>Makes a decoder read as the document's own did.</summary>
    public static void Prepare(TextDecoder decoder, DxfDocument document)
    {
        decoder.UseVersion(document.Version);
        decoder.UseCodePage(document.Map.CodePage);
    }

    /// <summary>The name, with a substitute for each character that the file cannot hold.</summary>
    public string Storable(string name)
    {
        string inCodePage = Keeping(name, character => encoding.GetString(Encode($"{character}")) == $"{character}");

        // Some runs of a code page's bytes are valid UTF-8 too, and would come back as another name.
        bool readsBack = decoder.DecodeBytes(Encode(inCodePage)) == inCodePage;
        return readsBack ? inCodePage : Keeping(name, char.IsAscii);
    }

    public byte[] Encode(string name) => encoding.GetBytes(name);

    private static string Keeping(string name, Func<char, bool> isKept) =>
        string.Concat(name.Select(character => isKept(character) ? character : Substitute));
}
