using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>Names some storeys in few words.</summary>
internal static class StoreyList
{
    /// <summary>So many in a row are named by their first and last.</summary>
    private const int ShortestRange = 3;

    /// <summary>Such as "Basement, Level 2 to Level 40".</summary>
    public static string Of(IEnumerable<Level> levels)
    {
        List<List<Level>> ranges = [];
        foreach (Level level in levels.Distinct().OrderBy(level => level.Index))
        {
            if (ranges.Count == 0 || ranges[^1][^1].Index != level.Index - 1)
                ranges.Add([]);
            ranges[^1].Add(level);
        }

        return string.Join(", ", ranges.SelectMany(NamesOf));
    }

    private static IEnumerable<string> NamesOf(List<Level> range) =>
        range.Count < ShortestRange ? range.Select(level => level.Name) : [$"{range[0].Name} to {range[^1].Name}"];
}
