namespace Evacuation.Dxf;

/// <summary>A group code, and where its value lies in the file. Values are parsed only when asked for.</summary>
internal readonly record struct Tag(int Code, int Start, int Length)
{
    /// <summary>Stands for a group code where there is none.</summary>
    public const int NoCode = -1;

    /// <summary>Stands for a tag that is not there. Its value is empty.</summary>
    public static Tag Missing => new(NoCode, 0, 0);

    public bool Exists => Code != NoCode;
}
