namespace Evacuation.Cad;

/// <summary>The values of <see cref="BadInputException.Code"/>. Later releases may add more.</summary>
public static class ProblemCodes
{
    /// <summary>A setting has a value that cannot be used, or conflicts with another.</summary>
    public const string BadSetting = "bad-setting";

    /// <summary>A file is missing, damaged or not in the format that is expected.</summary>
    public const string BadFile = "bad-file";

    /// <summary>The results cannot be written.</summary>
    public const string CannotWrite = "cannot-write";

    /// <summary>The drawing or its floor is past a size limit.</summary>
    public const string TooLarge = "too-large";

    /// <summary>The drawing's unit cannot be told, and must be given.</summary>
    public const string UnitUnclear = "unit-unclear";

    /// <summary>No walls were found, or they enclose no room.</summary>
    public const string NoWalls = "no-walls";

    /// <summary>The rooms have no doors or gaps between them.</summary>
    public const string NoOpenings = "no-openings";

    /// <summary>No exit is marked, or all are closed.</summary>
    public const string NoExits = "no-exits";

    /// <summary>An exit has an impossible width, or touches no floor.</summary>
    public const string BadExit = "bad-exit";
}
