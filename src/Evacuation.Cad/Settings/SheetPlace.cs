namespace Evacuation.Cad.Settings;

/// <summary>A place for which the user wants an escape plan.</summary>
/// <param name="Point">Where its reader stands.</param>
/// <param name="Bearing">
/// Where they face, in degrees clockwise from the drawing's Y axis; null for the nearest wall.
/// </param>
/// <param name="Storey">Null for the ground floor.</param>
internal sealed record SheetPlace(DrawingPoint Point, double? Bearing, string? Storey)
{
    public const string Form = "X,Y[:BEARING][@STOREY]";

    /// <exception cref="FormatException">It does not start with a point.</exception>
    public static SheetPlace Parse(string text)
    {
        string[] placed = text.Split('@', 2, StringSplitOptions.TrimEntries);
        string[] parts = placed[0].Split(':', 2);
        double? bearing = parts is [_, var degrees]
            ? SettingValues.Between(-360, 360, degrees, "a bearing in degrees")
            : null;
        return new SheetPlace(SettingValues.Point(parts[0]), bearing, placed.ElementAtOrDefault(1));
    }

    public override string ToString() => Invariant($"{Point.X},{Point.Y}{(Storey is null ? "" : $"@{Storey}")}");
}
