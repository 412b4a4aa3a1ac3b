namespace Evacuation.Dxf;

/// <summary>Recognises the files that are most often handed over in place of a DXF, by their first bytes.</summary>
internal static class ForeignFormats
{
    private static ReadOnlySpan<byte> CompoundFile => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> Zip => [(byte)'P', (byte)'K', 3, 4];

    private static ReadOnlySpan<byte> Gzip => [0x1F, 0x8B];

    private static ReadOnlySpan<byte> Png => [0x89, (byte)'P', (byte)'N', (byte)'G'];

    private static ReadOnlySpan<byte> Jpeg => [0xFF, 0xD8, 0xFF];

    private static ReadOnlySpan<byte> Utf16LittleEndian => [0xFF, 0xFE];

    private static ReadOnlySpan<byte> Utf16BigEndian => [0xFE, 0xFF];

    public static void Refuse(ReadOnlySpan<byte> bytes)
    {
        string? complaint = ComplaintAbout(bytes);
        if (complaint is not null)
            throw new DxfException(complaint);
    }

    private static string? ComplaintAbout(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Trim(" \t\r\n"u8).IsEmpty)
            return "The file is empty. Export the drawing again.";
        if (bytes.StartsWith("AC10"u8))
            return "This is a DWG file. Save it as DXF in your CAD program, and plan that.";
        if (bytes.StartsWith("%PDF"u8))
            return "This is a PDF file. Export the drawing as DXF from the CAD program that made it.";
        if (bytes.StartsWith("ISO-10303"u8))
            return "This is an IFC or STEP model. Export its floor plan as DXF.";
        if (bytes.StartsWith(CompoundFile))
            return "This is a Revit or Office file. Export the floor plan as DXF.";
        if (bytes.StartsWith(Zip) || bytes.StartsWith(Gzip))
            return "This is a compressed archive. Unpack it, and plan the DXF file inside.";
        if (bytes.StartsWith(Png) || bytes.StartsWith(Jpeg))
            return "This is a picture. Export the drawing as DXF from the CAD program that made it.";
        if (bytes.StartsWith(Utf16LittleEndian) || bytes.StartsWith(Utf16BigEndian))
            return "This file is UTF-16 text, which DXF does not allow. Export the drawing again, or save it as UTF-8.";
        return null;
    }
}
