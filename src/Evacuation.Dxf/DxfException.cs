namespace Evacuation.Dxf;

/// <summary>The bytes are no readable DXF drawing. The message is for the user, and says what to do.</summary>
internal sealed class DxfException(string message) : Exception(message)
{
    public static DxfException NotDxf() =>
        new("This is not a DXF file. Export the drawing as DXF from your CAD program.");
}
