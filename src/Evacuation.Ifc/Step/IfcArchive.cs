using System.IO.Compression;
using System.IO.Hashing;

namespace Evacuation.Ifc;

/// <summary>Takes a model out of its zip file.</summary>
internal static class IfcArchive
{
    /// <summary>The bytes themselves, if they are no zip file.</summary>
    /// <exception cref="IfcException">It is a zip file that does not hold one model of a readable size.</exception>
    public static byte[] Unpack(byte[] bytes)
    {
        if (!bytes.AsSpan().StartsWith("PK"u8))
            return bytes;

        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
            return Read(ModelIn(zip));
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ArgumentException)
        {
            throw new IfcException("The zip file is damaged or cut short. Export or copy it again.", fault);
        }
    }

    private static ZipArchiveEntry ModelIn(ZipArchive zip)
    {
        // macOS adds a hidden twin of each file.
        List<ZipArchiveEntry> models =
        [
            .. zip.Entries.Where(entry => Is(entry, ".ifc") && !entry.Name.StartsWith('.')),
        ];
        return models switch
        {
            [{ IsEncrypted: true }] => throw new IfcException("The zip file has a password. Unpack it first."),
            [var only] => only,
            [] when zip.Entries.Any(entry => Is(entry, ".ifcxml")) => throw StepHeader.IsXml(),
            [] => throw new IfcException("The zip file holds no .ifc file. Export the model as IFC."),
            _ => throw new IfcException(
                Invariant($"The zip file holds {models.Count} models. Unpack it, and name one.")
            ),
        };

        static bool Is(ZipArchiveEntry entry, string extension) =>
            entry.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
    }

    private static byte[] Read(ZipArchiveEntry entry)
    {
        if (entry.Length is < 0 or > IfcLimits.MostGigabytes << 30)
        {
            throw IfcException.TooLarge(
                $"The zip file unpacks to more than the limit of {IfcLimits.MostGigabytes} GB."
            );
        }

        // Its start is checked first, so that no memory is spent on what is no model.
        using Stream stream = entry.Open();
        var start = new byte[Math.Min(entry.Length, StepHeader.TellingBytes)];
        stream.ReadExactly(start);
        StepHeader.CheckStart(start);

        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)entry.Length);
        start.CopyTo(bytes, 0);
        stream.ReadExactly(bytes.AsSpan(start.Length));

        // A flipped bit often unpacks to other digits, and so to a model that is wrong but readable.
        return Crc32.HashToUInt32(bytes) == entry.Crc32
            ? bytes
            : throw new InvalidDataException("The checksum is wrong.");
    }
}
