using Evacuation.Cad.Model;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad;

/// <summary>One storey's part of a building's plan.</summary>
public sealed class StoreyResult
{
    /// <param name="stacked">The storey.</param>
    /// <param name="understanding">It as a floor of its own, with all the findings about it.</param>
    /// <param name="plan">Its plan; null if it has no way out.</param>
    internal StoreyResult(StackedStorey stacked, Understanding understanding, SourcePlan? plan)
    {
        Stacked = stacked;
        Understanding = understanding;
        Plan = plan;
        Checks = plan?.Checks ?? [];
        Seconds = plan?.Storeys.Max(ClearedAt);
    }

    /// <summary>
    /// That of its file, its title, its storey in the model or its section of the building file. It is unique in the
    /// building.
    /// </summary>
    public string Name => Stacked.Name;

    /// <summary>
    /// In metres. The ground floor is at zero, unless elevations are given. In a model it is the height of its floor in
    /// the project.
    /// </summary>
    public double Elevation => Stacked.Elevation;

    /// <summary>The people who start on it and get out.</summary>
    public double People => Plan?.People ?? 0;

    /// <summary>
    /// The people on it if it has no way out at all, as far as they are known. Rooms that are cut off on a storey that
    /// has one are among the findings.
    /// </summary>
    public double StrandedPeople { get; internal init; }

    /// <summary>The square metres that have a way out.</summary>
    public double Area => Plan?.Area ?? 0;

    /// <summary>
    /// The movement time until nobody is on it outside its stairs, with queues that take room on them; null if it has
    /// no way out.
    /// </summary>
    public double? Seconds { get; }

    /// <summary>Its ways out of the building, each with the people of all storeys.</summary>
    public IReadOnlyList<ExitLoad> Exits => [.. Plan?.Exits.Where(exit => exit.Exit.Stair is null) ?? []];

    /// <summary>The signs to mount on it. Their distances are to its exits and stairs.</summary>
    public IReadOnlyList<MountedSign> Signs => Plan?.Signs ?? [];

    /// <summary>Its code checks; none unless a code is set.</summary>
    public IReadOnlyList<CodeCheck> Checks { get; internal init; }

    internal StackedStorey Stacked { get; }
    internal Level Level => Stacked.Level;
    internal Understanding Understanding { get; }

    /// <summary>Its exits include the ways on to its stairs. Null if it has no way out.</summary>
    internal SourcePlan? Plan { get; }

    /// <summary>Those who come down a stairwell and leave by its own exit are never on the storey.</summary>
    private static double ClearedAt(PlannedStorey planned)
    {
        Storey storey = planned.Storey;
        IEnumerable<double> crossed =
            from lane in storey.Floor.Graph.Lanes
            where storey.Exits[lane.Exit].Stair is not null || storey.SpaceOf(lane.Cell).Kind != SpaceKind.Stair
            select planned.Plan.Timing!.Run.Gates[lane.Exit].Cleared;
        return crossed.Concat(planned.Plan.Timing!.Run.LeftAt).Max();
    }
}
