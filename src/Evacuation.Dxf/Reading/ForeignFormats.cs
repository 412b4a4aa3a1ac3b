namespace Evacuation.Dxf;

/// <summary>Recognises the files that are most often handed over in place of a DXF.</summary>
internal static class ForeignFormats
{
    public static void Refuse(ReadOnlySpan<byte> bytes)
    {
        string? message = bytes switch
        {
            _ when bytes.Trim(" \t\r\n"u8).IsEmpty => "The file is empty. Export the drawing again.",
            _ when bytes.StartsWith("AC10"u8) =>
                "This is a DWG file. Save it as DXF in your CAD program, and plan that.",
            _ when bytes.StartsWith("%PDF"u8) =>
                "This is a PDF file. Export the drawing as DXF from the CAD program that made it.",
            _ when bytes.StartsWith("ISO-10303"u8) => "This is an IFC or STEP model. Export its floor plan as DXF.",
            [0xD0, 0xCF, 0x11, 0xE0, ..] => "This is a Revit or Office file. Export the floor plan as DXF.",
            [(byte)'P', (byte)'K', 3, 4, ..] or [0x1F, 0x8B, ..] =>
                "This is a compressed archive. Unpack it, and plan the DXF file inside.",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] =>
                "This is a picture. Export the drawing as DXF from the CAD program that made it.",
            [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] =>
                "This file is UTF-16 text, which DXF does not allow. Export the drawing again, or save it as UTF-8.",
            _ => null,
        };
        if (message is not null)
            throw new DxfException(message);
    }
}
