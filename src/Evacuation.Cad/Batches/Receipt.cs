using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Evacuation.Cad.Files;
using Evacuation.Cad.Output;

namespace Evacuation.Cad.Batches;

/// <summary>
/// What a finished run leaves beside a drawing's outputs, for the next run to skip it by. It holds the outputs' hashes
/// too, so it is void once any of them is lost, edited or replaced, at whatever moment a run was killed, or once
/// another plan's file lies among them.
/// </summary>
/// <param name="Xrefs">The hash of each external reference, by name.</param>
/// <param name="Outputs">Each file written, in order.</param>
/// <param name="Digest">The result.</param>
internal sealed record Receipt(Dictionary<string, string> Xrefs, OutputHash[] Outputs, PlanDigest Digest)
{
    private const string Subfolder = ".evac";

    /// <summary>The receipt, if it is there and all that it says still holds.</summary>
    public static Receipt? Valid(DrawingFile drawing, string folder, string inputs)
    {
        string path = Path.Combine(folder, Subfolder, NameFor(drawing));
        if (!File.Exists(path) || OutputFiles.WasInterrupted(path))
            return null;

        try
        {
            // The seal ties the rest to the fingerprint, so that only what this very build wrote is ever parsed.
            if (File.ReadAllLines(path) is not [var seal, var json] || seal != Seal(inputs, json))
                return null;

            Receipt? receipt = JsonSerializer.Deserialize(json, ReceiptJson.Default.Receipt);
            return receipt is not null && receipt.Holds(drawing, folder) ? receipt : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>The paths of the files that any plan of this input has left in a folder.</summary>
    public static IEnumerable<string> FilesIn(string folder, DrawingFile drawing) =>
        drawing.IsBuilding ? BuildingFiles.FilesIn(folder, drawing.Name) : PlanFileKind.FilesIn(folder, drawing.Name);

    public void Save(DrawingFile drawing, string folder, string inputs)
    {
        string json = JsonSerializer.Serialize(this, ReceiptJson.Default.Receipt);
        OutputFiles.Write(
            Path.Combine(folder, Subfolder),
            [OutputFile.OfText(NameFor(drawing), FileMark.Always, $"{Seal(inputs, json)}\n{json}\n")]
        );
    }

    private static string NameFor(DrawingFile drawing) => $"{drawing.Name}.receipt";

    private static string Seal(string inputs, string json) =>
        Fingerprint.OfBytes(Encoding.UTF8.GetBytes(inputs + json));

    private bool Holds(DrawingFile drawing, string folder) =>
        Xrefs.All(xref => XrefHashes.Beside(drawing.FilePath, xref.Key) == xref.Value)
        && Outputs.All(output => output.HoldsIn(folder))
        && FilesIn(folder, drawing).All(path => IsListed(folder, path));

    private bool IsListed(string folder, string path) =>
        Outputs.Any(output => output.Name == OutputHash.NameIn(folder, path));
}

/// <summary>An output's file name and the hash of its content.</summary>
internal sealed record OutputHash(string Name, string Hash)
{
    public static OutputHash Of(string folder, string path) => new(NameIn(folder, path), Fingerprint.OfFile(path));

    /// <summary>It is the same on every system.</summary>
    public static string NameIn(string folder, string path) =>
        Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    public bool HoldsIn(string folder)
    {
        string path = Path.Combine(folder, Name);
        return Hash != Fingerprint.Missing && !OutputFiles.WasInterrupted(path) && Fingerprint.OfFile(path) == Hash;
    }
}

[JsonSerializable(typeof(Receipt))]
internal sealed partial class ReceiptJson : JsonSerializerContext;
