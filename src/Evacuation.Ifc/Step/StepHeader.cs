namespace Evacuation.Ifc;

/// <summary>What the first and last bytes of a file tell of it.</summary>
internal static class StepHeader
{
    /// <summary>A file says what it is within so many bytes of its start.</summary>
    public const int TellingBytes = 4096;

    private static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    public static IfcException IsXml() =>
        new("This is IFC as XML, which cannot be read. Export the model as .ifc or .ifczip.");

    /// <summary>Where its first statement starts.</summary>
    /// <exception cref="IfcException">It does not start as a STEP file does.</exception>
    public static int CheckStart(ReadOnlySpan<byte> bytes)
    {
        int start = StepSyntax.SkipBlanks(bytes, bytes.StartsWith(ByteOrderMark) ? ByteOrderMark.Length : 0);
        if (bytes[start..].StartsWith("ISO-10303-21"u8))
            return start;
        if (bytes.IsEmpty)
            throw new IfcException("The file is empty. Export the model again.");
        throw bytes[start..].StartsWith("<"u8) ? IsXml() : IfcException.NotIfc();
    }

    /// <exception cref="IfcException">It lacks its last line.</exception>
    public static void CheckEnd(ReadOnlySpan<byte> bytes)
    {
        if (bytes.LastIndexOf("END-ISO-10303-21"u8) < 0)
            throw CutShort();
    }

    public static IfcException CutShort() =>
        new("The file is cut short, so parts of the model are missing. Export or copy it again.");

    /// <exception cref="IfcException">It is no schema that can be read.</exception>
    public static string CheckSchema(string? schema)
    {
        string name = schema?.ToUpperInvariant() ?? "";
        if (name.StartsWith("IFC2X", StringComparison.Ordinal) || name.StartsWith("IFC4", StringComparison.Ordinal))
            return name;
        throw name.StartsWith("IFC", StringComparison.Ordinal)
            ? new IfcException($"The schema {name} cannot be read. Export the model as IFC2X3, IFC4 or IFC4X3.")
            : IfcException.NotIfc();
    }
}
