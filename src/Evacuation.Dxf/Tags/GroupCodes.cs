namespace Evacuation.Dxf;

/// <summary>The format's table of group codes, and the codes that mean the same in every record.</summary>
internal static class GroupCodes
{
    public const int RecordType = 0;
    public const int Handle = 5;
    public const int SubclassMarker = 100;
    public const int EmbeddedObject = 101;

    /// <summary>Opens or closes a group of tags that belongs to an application.</summary>
    public const int GroupBracket = 102;

    /// <summary>The handle of a DIMSTYLE, in which code 5 is a setting.</summary>
    public const int DimensionStyleHandle = 105;
    public const int Owner = 330;
    public const int Comment = 999;

    /// <summary>Opens an application's extended data.</summary>
    public const int Application = 1001;

    /// <summary>What is added to the code of a point's X for its Y.</summary>
    public const int OffsetOfY = 10;

    /// <summary>What is added to the code of a point's X for its Z.</summary>
    public const int OffsetOfZ = 20;

    public static ValueKind KindOf(int code) =>
        code switch
        {
            >= 10 and <= 59 => ValueKind.Double,
            >= 60 and <= 79 => ValueKind.Int16,
            >= 90 and <= 99 => ValueKind.Int32,
            >= 110 and <= 149 => ValueKind.Double,
            >= 160 and <= 169 => ValueKind.Int64,
            >= 170 and <= 179 => ValueKind.Int16,
            >= 210 and <= 239 => ValueKind.Double,
            >= 270 and <= 289 => ValueKind.Int16,
            >= 290 and <= 299 => ValueKind.Bool,
            >= 310 and <= 319 => ValueKind.Bytes,
            >= 370 and <= 389 => ValueKind.Int16,
            >= 400 and <= 409 => ValueKind.Int16,
            >= 420 and <= 429 => ValueKind.Int32,
            >= 440 and <= 459 => ValueKind.Int32,
            >= 460 and <= 469 => ValueKind.Double,
            1004 => ValueKind.Bytes,
            >= 1010 and <= 1059 => ValueKind.Double,
            >= 1060 and <= 1070 => ValueKind.Int16,
            1071 => ValueKind.Int32,
            _ => ValueKind.String,
        };
}
