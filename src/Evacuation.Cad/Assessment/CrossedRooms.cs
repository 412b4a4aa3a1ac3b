using Evacuation.Cad.Model;
using Evacuation.Cad.People;
using Evacuation.Cad.Planning;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Assessment;

/// <summary>
/// Says which rooms a plan that is to be signed leads others through, since a locked door there breaks it.
/// </summary>
internal static class CrossedRooms
{
    public static void Report(StoreyPlan plan, FindingLog log)
    {
        if (plan.Roles is not { } roles)
            return;

        List<Entry> entries = [.. Entries(plan)];

        // An inner room's way through its outer one is usual. A passage's way through a room is not.
        List<Entry> intoPrivate = entries.FindAll(entry =>
            roles.CrossingOf(entry.To) == Crossing.Private && roles.MayBePassage(entry.From)
        );
        if (intoPrivate.Count > 0)
        {
            log.WarnOfPlaces(
                FindingCodes.RoomsCrossed,
                $"Routes lead from a passage through {Names(plan.Storey, intoPrivate)}, for want of another way. "
                    + $"Check that it is never locked, and say so in the rooms file's column 'cross'.",
                [.. intoPrivate.Select(entry => entry.Door)]
            );
        }

        List<Entry> intoUnknown = entries.FindAll(entry => roles.IsAssumedPassage(entry.To));
        if (intoUnknown.Count > 0)
        {
            log.NoteLines(
                FindingCodes.RoomsCrossed,
                $"Routes lead through {Names(plan.Storey, intoUnknown)}, taken for a lobby since it spares a long "
                    + $"way round. "
                    + $"If it may not be crossed, say so in the rooms file's column 'cross'.",
                [.. intoUnknown.Select(entry => entry.Door)]
            );
        }
    }

    private static IEnumerable<Entry> Entries(StoreyPlan plan) =>
        from gate in plan.Gates
        where gate.Kind == GateKind.Door
        from passage in gate.Passages.Concat(gate.Passages.Select(plan.Floor.Reverse)).Where(plan.IsWalked).Take(1)
        select new Entry(gate.Line, SnappedFloor.From(passage), plan.Floor.To(passage));

    private static string Names(Storey storey, List<Entry> entries)
    {
        List<Space> rooms = [.. entries.Select(entry => storey.SpaceOf(entry.To)).Distinct()];
        string shown = string.Join(", ", rooms.Take(Words.NamesShown).Select(storey.NameOf));
        string others = rooms.Count > Words.NamesShown ? " and others" : "";
        return rooms.Count == 1 ? shown : $"each of {shown}{others}";
    }

    /// <summary>A doorway that routes pass, and the cells before and behind it.</summary>
    private sealed record Entry(Segment Door, int From, int To);
}
