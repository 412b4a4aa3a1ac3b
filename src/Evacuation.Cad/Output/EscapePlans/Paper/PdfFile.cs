using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Evacuation.Cad.Files;
using PdfSharp.Pdf;

namespace Evacuation.Cad.Output;

/// <summary>Makes a PDF file that is known as ours, and has the same bytes on every run.</summary>
internal static partial class PdfFile
{
    private const string Creator = "Evacuation.Cad escape plans";

    /// <summary>PDFsharp keeps its fonts for the whole process, and says nothing of threads.</summary>
    private static readonly object Gate = new();

    public static FileMark Mark { get; } = FileMark.Anywhere($"/Creator({Creator})");

    public static byte[] Of(string title, Action<PdfDocument> fill)
    {
        using var stream = new MemoryStream();
        lock (Gate)
        {
            using var document = new PdfDocument();
            document.Info.Title = title;
            document.Info.Creator = Creator;
            document.Info.CreationDate = DateTime.UnixEpoch;
            document.Options.CompressContentStreams = true;

            // The scale holds only if the sheet is not shrunk to fit.
            document.ViewerPreferences.Elements.SetName("/PrintScaling", "/None");
            fill(document);
            document.Save(stream, closeStream: false);
        }

        string pdf = RuntimeRemark().Replace(Encoding.Latin1.GetString(stream.ToArray()), "");
        return Encoding.Latin1.GetBytes(WithoutChance(pdf));
    }

    /// <summary>Replaces what PDFsharp draws at random with as many letters that follow from the rest.</summary>
    private static string WithoutChance(string pdf)
    {
        string plain = RandomIds()
            .Replace(SubsetTag().Replace(pdf, "EVACAD"), id => Hexadecimal().Replace(id.Value, "0"));
        string hash = Convert.ToHexString(SHA256.HashData(Encoding.Latin1.GetBytes(plain)));
        return RandomIds()
            .Replace(plain, id => Hexadecimal().Replace(id.Value, digit => $"{hash[digit.Index % hash.Length]}"));
    }

    /// <summary>It differs between the command and a host. It stands after all that an offset points to.</summary>
    [GeneratedRegex(@"% Created with PDFsharp[^\r\n]*(?=\s+startxref)")]
    private static partial Regex RuntimeRemark();

    [GeneratedRegex(@"(?<=/(BaseFont|FontName) ?/)[A-Z]{6}(?=\+)")]
    private static partial Regex SubsetTag();

    [GeneratedRegex(@"(?<=/ID ?\[)<[0-9A-F]{32}><[0-9A-F]{32}>|(?<=ID>uuid:)[-0-9a-fA-F]{36}")]
    private static partial Regex RandomIds();

    [GeneratedRegex("[0-9A-Fa-f]")]
    private static partial Regex Hexadecimal();
}
