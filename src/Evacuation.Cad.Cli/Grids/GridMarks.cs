using System.Text.RegularExpressions;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Cli;

/// <summary>
/// How the files of <c>solve</c> and <c>generate</c> are known. Their formats have no room for a signature, so it is by
/// their shape.
/// </summary>
internal static partial class GridMarks
{
    private const int CellsOfTromino = 3;

    public static FileMark Plan { get; } = new(lines => IsArrows(lines) || IsSchedule(lines) || IsClasses(lines));

    /// <summary>A floor of one of the families. Any other grid is the user's.</summary>
    public static FileMark Generated { get; } = new(lines => lines.All(GridRow().IsMatch) && IsOfFamily([.. lines]));

    private static bool IsArrows(IEnumerable<string> lines) =>
        lines.All(ArrowRow().IsMatch) && lines.Any(line => line.AsSpan().ContainsAny("^v<>"));

    /// <summary>A schedule can be vast, so its first step decides. Somebody leaves in that.</summary>
    private static bool IsSchedule(IEnumerable<string> lines)
    {
        IEnumerable<string> firstStep = lines.TakeWhile(line => line.Length > 0);
        return firstStep.All(ScheduleRow().IsMatch) && firstStep.Any(line => line.Contains('x'));
    }

    private static bool IsClasses(IEnumerable<string> lines) => lines.All(ListOfRings().IsMatch);

    private static bool IsOfFamily(string[] rows) => IsComb(rows) || IsPartition(rows) || IsTrominoes(rows);

    private static bool IsComb(string[] rows) =>
        rows is [.. var teeth, var lanes, var back]
        && CombLanes().IsMatch(lanes)
        && teeth.All(row => row == Lane().Replace(lanes, "."))
        && back.All(mark => mark == '.');

    private static bool IsPartition(string[] rows) =>
        rows is [[.. var upper, 'A'], var upperLinks, _, var lowerLinks, [.. var lower, 'B']]
        && upper == lower
        && upper.All(mark => mark == '.')
        && upperLinks == lowerLinks;

    /// <summary>A formula's floor has as many cells to a lane.</summary>
    private static bool IsTrominoes(string[] rows)
    {
        string marks = string.Concat(rows);
        int lanes = Lane().Count(marks);
        return lanes > 0 && marks.Count(mark => mark != '#') == CellsOfTromino * lanes;
    }

    [GeneratedRegex("^[A-Z# ^v<>]*$")]
    private static partial Regex ArrowRow();

    [GeneratedRegex("^[# ^v<>xo.]*$")]
    private static partial Regex ScheduleRow();

    [GeneratedRegex(@"^\[\[\[[-0-9,\[\]]+\]\]\]$")]
    private static partial Regex ListOfRings();

    [GeneratedRegex("^[A-Z#.]+$")]
    private static partial Regex GridRow();

    [GeneratedRegex("^A(#[A-Z])*$")]
    private static partial Regex CombLanes();

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Lane();
}
