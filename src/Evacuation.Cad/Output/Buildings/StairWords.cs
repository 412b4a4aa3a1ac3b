using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;
using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Output;

/// <summary>Says where stairs take people.</summary>
internal static class StairWords
{
    public static string Direction(StairMove move) => move.IsDown ? "down" : "up";

    /// <summary>Such as "down to Ground floor".</summary>
    public static string Of(StairTrip trip) =>
        trip.Moves is [var first, ..] ? $"{Direction(first)} to {trip.End.Level.Name}" : "off the stair again";

    /// <summary>The way from one of a plan's exits or stairs, through every stair, to the building's exit.</summary>
    public static string Onward(StackPlan plan, PlannedStorey planned, int exit)
    {
        BuildingExit final = plan.FinalExit(planned, exit);
        List<string> legs = [];
        while (planned.Plan.Trips.TryGetValue(exit, out StairTrip? trip))
        {
            if (trip.Moves.Count > 0)
                legs.Add($"stair {trip.End.Entrance.Stair} {Of(trip)}");
            planned = plan.After(trip);
            exit = planned.Plan.ExitIndexOf(trip.Place.Cell);
        }

        return string.Join(", then ", [.. legs, $"exit {final.Name}"]);
    }
}
