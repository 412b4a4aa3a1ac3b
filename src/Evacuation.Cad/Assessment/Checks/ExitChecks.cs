using Evacuation.Cad.Codes;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Snapping;
using NetTopologySuite.Algorithm;

namespace Evacuation.Cad.Assessment;

/// <summary>
/// Checks that each floor and each room has ways out enough, and far enough apart. A bank is one way.
/// </summary>
internal sealed class ExitChecks(Storey storey, CodeTable table, CheckList list)
{
    public const string ExitCount = "exit-count";
    public const string RoomExits = "room-exits";
    public const string Separation = "exit-separation";

    public void Run(List<FloorPart> parts, IEnumerable<SpaceEgress> spaces, IEnumerable<Finding> unplanned)
    {
        ILookup<bool, Finding> byCutOff = unplanned.ToLookup(finding => finding.Code == FindingCodes.CutOff);
        CodeRule anyExit = table.Band(RuleNames.Exits, people: 1) ?? new CodeRule(RuleNames.Exits, "", 1, "");
        List<Measurement> cutOff = [.. byCutOff[true].Select(area => CutOff(area, anyExit))];
        List<Area> floors = parts.ConvertAll(AreaOf);
        List<Area> rooms = [.. spaces.OrderByDescending(space => space.People).Select(AreaOf)];
        if (table.Find(RuleNames.Exits) is null)
        {
            list.AtLeast(ExitCount, "exits", cutOff);
            foreach (string name in (string[])[ExitCount, RoomExits, Separation])
                list.LacksRule(name, RuleNames.Exits);
            return;
        }

        list.AtLeast(ExitCount, "exits", [.. floors.Select(Count), .. cutOff]);
        foreach (Finding plan in byCutOff[false])
        {
            list.NotChecked(
                ExitCount,
                $"A separate drawing of {plan.Area:0} m² has no exit, and was not checked.",
                PlaceOf(plan)
            );
        }
        list.AtLeast(RoomExits, "exits", rooms.Select(Count));
        CheckSeparation([.. floors, .. rooms]);
    }

    private static double Apart(Segment[] one, Segment[] other) =>
        one.Max(first => other.Max(second => first.Middle.DistanceTo(second.Middle)));

    private Area AreaOf(FloorPart part) =>
        new(
            "the floor",
            part.People,
            part.Cells.Select(storey.Floor.SquareOf),
            [.. part.Exits.GroupBy(storey.BankOf, (_, bank) => bank.Select(exit => storey.Exits[exit].Line).ToArray())]
        );

    private Area AreaOf(SpaceEgress egress) =>
        new(storey.NameOf(egress.Space), egress.People, egress.Space.Squares, egress.Ways) { Room = egress.Space };

    private Segment PlaceOf(Finding finding) => Segment.OfPoint(storey.Scale.Metres(finding.Place!.Value));

    private Measurement CutOff(Finding area, CodeRule rule) =>
        new(
            rule,
            PlaceOf(area),
            Figure: 0,
            Limit: 1,
            $"{area.Area:0.#} m² of floor has no way out, and whoever is there was not counted."
        );

    private Measurement Count(Area area)
    {
        CodeRule rule = table.Band(RuleNames.Exits, area.People)!;
        string needed = rule.Value == 1 ? "1 way out" : Invariant($"{rule.Value} ways out");
        Segment subject = area.Ways is [[var first, ..], ..]
            ? first
            : Segment.OfPoint(storey.Frame.Centre(area.Squares.First()));
        return new Measurement(
            rule,
            subject,
            area.Ways.Count,
            rule.Value,
            $"With {Words.People(area.People)}, {area.Name} needs {needed}, and has {area.Ways.Count}."
        )
        {
            Room = area.Room,
        };
    }

    private void CheckSeparation(List<Area> areas)
    {
        if (table.Find(RuleNames.ExitSeparation) is not { } rule)
        {
            list.LacksRule(Separation, RuleNames.ExitSeparation);
            return;
        }

        // A floor of one space would be measured twice.
        List<Measurement> measurements =
        [
            .. areas
                .Where(area => area.Ways.Count > 1 && table.Band(RuleNames.Exits, area.People)!.Value > 1)
                .Select(area => SeparationOf(area, rule))
                .DistinctBy(measurement => (measurement.Subject, measurement.Limit)),
        ];
        var none = new Measurement(
            rule,
            storey.Exits[0].Line,
            0,
            0,
            $"No room or floor both needs and has two ways out."
        );
        list.AtLeast(Separation, "m", measurements.DefaultIfEmpty(none));
    }

    private Measurement SeparationOf(Area area, CodeRule rule)
    {
        var (one, other) = area
            .Ways.SelectMany(_ => area.Ways, (one, other) => (one, other))
            .Where(pair => pair.one != pair.other)
            .MaxBy(pair => Apart(pair.one, pair.other));
        double apart = Math.Round(Apart(one, other), 1);
        double diagonal = DiagonalOf(area.Squares);
        double needed = Math.Round(rule.Value * diagonal, 1);
        return new Measurement(
            rule,
            one[0],
            apart,
            needed,
            $"The ways out of {area.Name} are {apart:0.0} m apart, and its diagonal of {diagonal:0.0} m asks for "
                + $"{needed:0.0} m."
        )
        {
            Room = area.Room,
        };
    }

    private double DiagonalOf(IEnumerable<int> squares)
    {
        IEnumerable<Vec2> corners = CellOutlines.Rings(storey.Frame, squares.ToHashSet()).SelectMany(ring => ring);
        Vec2[] hull = Array.ConvertAll(
            new ConvexHull([.. corners.Select(Polygons.ToCoordinate)], Polygons.Factory).GetConvexHull().Coordinates,
            Polygons.ToVec2
        );
        return hull.Max(corner => hull.Max(corner.DistanceTo));
    }

    /// <summary>A floor or a room, as a statement names it, with the lines of each of its ways out.</summary>
    private sealed record Area(string Name, double People, IEnumerable<int> Squares, List<Segment[]> Ways)
    {
        public Space? Room { get; init; }
    }
}
