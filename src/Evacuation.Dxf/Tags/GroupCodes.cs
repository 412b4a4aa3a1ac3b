namespace Evacuation.Dxf;

/// <summary>What a group code's value is.</summary>
internal enum ValueKind
{
    String,
    Double,
    Int16,
    Int32,
    Int64,
    Bool,
    Bytes,
}

/// <summary>The format's table of group codes.</summary>
internal static class GroupCodes
{
    public const int Comment = 999;
    public const int Application = 1001;

    public static ValueKind KindOf(int code) =>
        code switch
        {
            (>= 10 and <= 59)
            or (>= 110 and <= 149)
            or (>= 210 and <= 239)
            or (>= 460 and <= 469)
            or (>= 1010 and <= 1059) => ValueKind.Double,
            (>= 60 and <= 79)
            or (>= 170 and <= 179)
            or (>= 270 and <= 289)
            or (>= 370 and <= 389)
            or (>= 400 and <= 409)
            or (>= 1060 and <= 1070) => ValueKind.Int16,
            (>= 90 and <= 99) or (>= 420 and <= 429) or (>= 440 and <= 459) or 1071 => ValueKind.Int32,
            >= 160 and <= 169 => ValueKind.Int64,
            >= 290 and <= 299 => ValueKind.Bool,
            (>= 310 and <= 319) or 1004 => ValueKind.Bytes,
            _ => ValueKind.String,
        };
}
