using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>
/// Gives each stair of a building one colour for all its storeys, and then each bank of exits its own. Past the
/// palette's end colours repeat: first on other storeys, and last on regions that touch.
/// </summary>
internal sealed class BuildingColours
{
    private readonly Dictionary<Way, int> colours = [];

    public BuildingColours(StackPlan plan)
    {
        List<PlannedStorey> plans = [.. plan.Storeys.SelectMany(storey => storey.Plan?.Storeys ?? [])];
        List<Way[]> waysByStorey = [.. plan.Storeys.Select(WaysOn)];
        ILookup<Way, Way> neighbours = plans
            .Where(planned => planned.Storey.Exits.Count > OutputLayers.ExitColours.Count)
            .SelectMany(NeighboursOn)
            .ToLookup(pair => pair.One, pair => pair.Other);
        IEnumerable<Way> stairs = plan.Stairs.Select(stair => new Way(stair.Name));
        foreach (Way way in stairs.Union(waysByStorey.SelectMany(ways => ways)))
        {
            List<Way> beside = [.. waysByStorey.Where(ways => ways.Contains(way)).SelectMany(ways => ways).Distinct()];
            IEnumerable<int> choices =
                from colour in Enumerable.Range(0, OutputLayers.ExitColours.Count)
                orderby Users(neighbours[way], colour), Users(beside, colour), Users(colours.Keys, colour)
                select colour;
            colours[way] = choices.First();
        }
    }

    /// <summary>For each of a plan's exits and stairs, its place in <see cref="OutputLayers.ExitColours"/>.</summary>
    public int[] Of(PlannedStorey planned) => [.. WaysOf(planned).Select(way => colours[way])];

    public int OfStair(string name) => colours[new Way(name)];

    public string CssOf(Stairway stair) => Css(new Way(stair.Name));

    public string CssOf(ExitLoad exit) => Css(WayOf(exit.Storey, exit.Index));

    private static Way WayOf(PlannedStorey planned, int exit) =>
        planned.Storey.Exits[exit].Stair is { } entrance
            ? new Way(entrance.Stair)
            : new Way(Stair: null, planned, planned.Storey.BankOf(exit));

    private static IEnumerable<Way> WaysOf(PlannedStorey planned) =>
        Enumerable.Range(0, planned.Storey.Exits.Count).Select(exit => WayOf(planned, exit));

    private static Way[] WaysOn(StoreyResult storey) => [.. (storey.Plan?.Storeys ?? []).SelectMany(WaysOf)];

    private static IEnumerable<(Way One, Way Other)> NeighboursOn(PlannedStorey planned) =>
        from banks in ExitColours.Neighbours(planned.Plan)
        select (WayOf(planned, banks.One), WayOf(planned, banks.Other));

    private int Users(IEnumerable<Way> ways, int colour) =>
        ways.Count(way => colours.TryGetValue(way, out int taken) && taken == colour);

    private string Css(Way way) => Invariant($"#{OutputLayers.ExitColours[colours[way]].Rgb:x6}");

    /// <summary>A stair, or else a bank of exits on one plan.</summary>
    private sealed record Way(string? Stair, PlannedStorey? Plan = null, int Bank = 0);
}
