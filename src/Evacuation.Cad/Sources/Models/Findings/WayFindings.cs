using Evacuation.Cad.Problems;
using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>Says where the doors, stairs and ramps of a model's storey may not be the ways that they seem.</summary>
internal sealed class WayFindings(WalkableFloor floor, ModelLog log)
{
    /// <summary>Fewer treads that lead nowhere are a plinth or a seat.</summary>
    private const int FewestTreads = 3;

    /// <param name="beyond">What lies beyond each outer door.</param>
    /// <param name="ground">The height of the ground floor.</param>
    public void ReportDoors(Dictionary<OuterDoorway, Beyond> beyond, double ground)
    {
        IEnumerable<Doorway> all = floor.InnerDoors.Concat(beyond.Keys.Select(door => door.Doorway));
        List<Segment> walledUp = [.. all.Where(door => door is { WasWalledUp: true, Frame.Element: not null }).Lines()];
        log.AddLines(
            FindingCodes.WallsOpened,
            Severity.Warning,
            walledUp,
            $"At {Words.Count(walledUp.Count, "door")}, a wall has no opening, and was opened for the door. "
                + $"{Remedies.ShutDoor}"
        );

        ILookup<Beyond, Doorway> doors = beyond.ToLookup(pair => pair.Value, pair => pair.Key.Doorway);
        List<Segment> noWay = [.. doors[Beyond.NoWay].Lines()];
        log.AddLines(
            FindingCodes.OuterOpeningsClosed,
            Severity.Info,
            noWay,
            $"No open ground and no stair is modelled beyond {Words.Count(noWay.Count, "outer door")}, as at a "
                + $"balcony or a closed court. If one is a way out, {Remedies.GiveAsExit}"
        );
        log.AddLines(
            FindingCodes.DoorAssumed,
            Severity.Warning,
            [.. doors[Beyond.Ground].Concat(doors[Beyond.Stair]).Where(door => door.Frame.MayRevolve).Lines()],
            $"This may be a revolving door, which passes few people and is no exit under most codes. As an exit it "
                + $"counts with its whole width. {Remedies.ShutDoor}"
        );

        // A few entrance steps take no time to speak of.
        List<Segment> byStairs =
            Math.Abs(floor.Floor.Height - ground) > Heights.Chest ? [.. doors[Beyond.Stair].Lines()] : [];
        log.AddLines(
            FindingCodes.ExitAboveGround,
            Severity.Warning,
            byStairs,
            $"An outside stair or ramp leads away from {Words.Count(byStairs.Count, "outer door")}. As an exit, "
                + $"such a door counts as safety at once: the time and the queue on that stair are left out."
        );
    }

    /// <param name="climbs">
    /// All of the model's. Each is reported on the storey at its foot, or else at its head.
    /// </param>
    public void ReportStairs(IEnumerable<Climb> climbs)
    {
        List<Climb> own = [.. climbs.Where(climb => climb.IndoorEnd?.Floor == floor.Floor)];
        List<Climb> steep = own.FindAll(climb => climb.JoinsStoreys && RiserOf(climb) > Climb.SteepestRiser);
        double highest = steep.Select(RiserOf).DefaultIfEmpty().Max();
        log.AddLines(
            FindingCodes.StairAssumed,
            Severity.Warning,
            steep.ConvertAll(climb => climb.Foot!.Step),
            $"The risers of {Words.Count(steep.Count, "stair")} are up to {1000 * highest:0} mm high. "
                + $"Each was given the flow and speed of 178 mm risers, which it does not reach."
        );

        foreach (Climb climb in own.Where(climb => !climb.IsIndoors && climb.Treads.Count >= FewestTreads))
        {
            string why = climb.IsBranch
                ? "joins another part of the way up"
                : "reaches no indoor floor, or has a wall across it";
            log.Warn(
                FindingCodes.StairLeadsNowhere,
                $"This stair {why}, and takes nobody to another storey. If it should, add it in "
                    + $"{Remedies.BuildingFile}.",
                climb.IndoorEnd!.Step.Middle
            );
        }
    }

    /// <param name="ramps">Those that are part of no storey.</param>
    public void ReportRamps(IEnumerable<Surface> ramps)
    {
        Footprint rising = ramps
            .Where(ramp => Math.Abs(ramp.Low - floor.Floor.Height) <= Heights.Step)
            .Select(ramp => ramp.Area)
            .Union();
        log.AddAreas(
            FindingCodes.StairLeadsNowhere,
            Severity.Warning,
            rising.Pieces().Where(ramp => ramp.Grown(Heights.Step).Overlaps(floor.Area)),
            $"of ramp leaves this storey, and takes nobody to another. If it should, add it as a stair in "
                + $"{Remedies.BuildingFile}."
        );
    }

    private static double RiserOf(Climb climb) => Rounded.ToMillimetre(climb.Rise / climb.Risers);
}
