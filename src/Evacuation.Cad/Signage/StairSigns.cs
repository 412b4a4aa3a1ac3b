using Evacuation.Cad.Elements;
using Evacuation.Cad.Planning;

namespace Evacuation.Cad.Signage;

/// <summary>The signs on the stairs of a building.</summary>
internal static class StairSigns
{
    public const string LeaveText = "Leave the stair here";

    /// <summary>The sign over the first steps, which says which way to go and how far.</summary>
    public static Sign AtEntrance(int cell, Vec2 place, StairEntrance stair, StairTrip trip)
    {
        var sign = new Sign(cell, place, -stair.Inwards, stair.Inwards, Mounting.Exit);
        if (trip.Moves is not [var first, ..])
            return sign with { Way = -stair.Inwards, Facing = stair.Inwards, Text = LeaveText };

        return sign with
        {
            LeadsDown = first.IsDown,
            Text = $"{(first.IsDown ? "Down" : "Up")} to {trip.End.Level.Name}",
        };
    }

    /// <summary>The sign that faces those who come off the last flight.</summary>
    public static Sign AtEnd(StairTrip trip, StoreyPlan plan)
    {
        int cell = trip.Place.Cell;
        string text = plan.ExitOf(cell).Stair?.Stair switch
        {
            null => LeaveText,
            string next when next == trip.End.Entrance.Stair => "Go on to the next flight",
            string next => $"{LeaveText}, and go on by stair {next}",
        };
        return new Sign(
            cell,
            plan.Floor.Centre(cell),
            trip.End.Entrance.Inwards,
            plan.HeadingOf(cell),
            Mounting.Landing
        )
        {
            Text = text,
        };
    }
}
