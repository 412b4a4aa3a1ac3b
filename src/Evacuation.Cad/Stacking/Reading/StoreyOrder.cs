namespace Evacuation.Cad.Stacking;

/// <summary>What the names of a building's storeys say about their order.</summary>
internal static class StoreyOrder
{
    /// <summary>
    /// The place of the lowest that is named no basement; or, if its name says nothing, of one that is named as the
    /// ground floor.
    /// </summary>
    public static int GroundAmong(List<string> names)
    {
        List<double?> ranks = names.ConvertAll(StoreyNames.RankOf);
        // One that is half sunk may have the street on its other side.
        int lowest = Math.Max(0, ranks.FindIndex(rank => rank is not <= -1));
        return ranks[lowest] is null && ranks.IndexOf(0) is >= 0 and var named ? named : lowest;
    }

    /// <summary>The first storey that its name puts below the one before it; null if there is none.</summary>
    public static string? FirstOutOfOrder(List<string> names)
    {
        List<(string Name, double? Rank)> ranked =
        [
            .. names.Zip(names.Select(StoreyNames.RankOf)).Where(pair => pair.Second is not null),
        ];
        return ranked
            .Skip(1)
            .Where((storey, before) => storey.Rank < ranked[before].Rank)
            .Select(storey => storey.Name)
            .FirstOrDefault();
    }
}
