using Evacuation.Cad.Model;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>What the console, the JSON and the building file all say of a stack.</summary>
internal static class StackFacts
{
    /// <summary>So many decimals of a degree move a point a kilometre from the origin by less than 0.1 mm.</summary>
    private const int TurnDecimals = 6;

    public static StoreyEntry EntryOf(StackedStorey storey, StackedBuilding building) =>
        building.Source.Layout.Storeys[storey.Level.Index];

    /// <summary>In degrees counter-clockwise. Adding zero turns a negative zero into a plain one.</summary>
    public static double TurnOf(Level level) =>
        Math.Round(double.RadiansToDegrees(level.Axis.Direction.Angle), TurnDecimals) + 0.0;

    /// <summary>Where people step on to a stair to go up, on the drawing of its lowest storey.</summary>
    public static Vec2 FootOf(Stairway stair) => stair.Runs[0].Foot.Entrance.Step.Middle;

    /// <summary>Where they step off it a storey higher, on the same drawing.</summary>
    public static Vec2 HeadOf(Stairway stair)
    {
        Landing head = stair.Runs[0].Head;
        return stair.From.Over(head.Level, head.Entrance.Step.Middle);
    }

    /// <summary>How many it has in all; null unless it was measured in a model.</summary>
    public static int? RisersOf(Stairway stair) =>
        stair.Runs[0].Risers is null ? null : stair.Runs.Sum(run => run.Risers);

    /// <summary>In whole millimetres, on its steepest run; null unless it was measured in a model.</summary>
    public static double? HighestRiserOf(Stairway stair) =>
        stair.Runs.Max(run => run.Rise / run.Risers) is { } metres ? Math.Round(metres * 1000) : null;

    public static string KindOf(Stairway stair)
    {
        if (stair.Drawn.All(drawn => drawn.IsEnclosed))
            return "enclosed";
        return stair.Drawn.Any(drawn => drawn.IsEnclosed) ? "partly enclosed" : "open";
    }

    /// <summary>The ground floor's openings that may be exits; none if it has an exit.</summary>
    public static IReadOnlyList<ExitCandidate> Candidates(StackedBuilding building)
    {
        StackedStorey ground = building.Storeys[building.Ground.Index];
        return ground.Exits.Any() ? [] : [.. building.CandidatesOnGround];
    }
}
