using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;

namespace Evacuation.Cad.Elements;

/// <summary>All gates that a line leads through are taken to be at least so many metres wide.</summary>
internal sealed record Widening(Segment Line, double Width) : IHasLine;

/// <summary>Builds the user's alterations into a storey's elements. Lengths are in metres.</summary>
internal static class Alterations
{
    /// <summary>A door is as wide as a line if they differ by less.</summary>
    private const double SameWidth = 0.05;

    /// <summary>A doorway is cleared to within this of its jambs, so that walls which end there stay.</summary>
    private const double JambSkin = 0.001;

    /// <summary>The elements with their new and wider doors and exits.</summary>
    /// <exception cref="BadInputException">One of them is not in a wall.</exception>
    public static StoreyElements Apply(StoreyElements drawn)
    {
        StoreyElements elements = drawn;
        foreach (Alteration alteration in drawn.Alterations.Where(one => one.Kind != AlterationKind.Passage))
        {
            Segment line = drawn.Scale.Metres(alteration.Line!.Value);
            if (alteration.Kind == AlterationKind.Door || !HasDoor(elements, line))
                elements = WithDoorway(elements, line, alteration);
            if (alteration.Kind == AlterationKind.Exit)
                elements = WithExit(elements, line);
        }

        return elements;
    }

    public static List<Widening> WideningsOf(StoreyElements elements) =>
        [
            .. from alteration in elements.Alterations
            where alteration.Kind == AlterationKind.Passage
            select new Widening(elements.Scale.Metres(alteration.Line!.Value), alteration.Width),
        ];

    /// <summary>The warning that a plan is not of the building as it is drawn; none without alterations.</summary>
    public static IReadOnlyList<Finding> Warning(IReadOnlyList<Alteration> alterations, DrawingScale scale)
    {
        if (alterations.Count == 0)
            return [];

        Phrase text =
            $"This plan is for the building once it is altered, and not as it is drawn: "
            + $"{Words.Some(alterations.Select(alteration => $"{alteration}"))}. New and wider doors are taken to open "
            + $"the way that people go.";
        List<Segment> lines = [.. alterations.Select(one => one.Line).OfType<DrawingLine>().Select(scale.Metres)];
        var log = new FindingLog(scale);
        if (lines.Count > 0)
            log.WarnOfPlaces(FindingCodes.Altered, text, lines);
        else
            log.Warn(FindingCodes.Altered, text);
        return log.Findings;
    }

    public static BadInputException Refusal(Alteration alteration, string reason) =>
        new(ProblemCodes.BadSetting, $"The alteration '{alteration}' cannot be made: {reason}");

    private static bool HasDoor(StoreyElements elements, Segment line) =>
        elements.Doors.Any(door => Door.Coincide(door.Line, line) && door.Line.Length > line.Length - SameWidth);

    /// <summary>It has a name of its own kind, so that the numbers of the other exits stay as they are.</summary>
    private static StoreyElements WithExit(StoreyElements elements, Segment line)
    {
        if (Door.IsAmong(line, elements.Exits.Lines()))
            return elements;

        string name = Enumerable
            .Range(1, elements.Exits.Count + 1)
            .Select(number => Invariant($"NEW{number}"))
            .First(free => !elements.Exits.Any(exit => exit.Name.Equals(free, StringComparison.OrdinalIgnoreCase)));
        return elements with { Exits = [.. elements.Exits, new ExitMark(name, line)] };
    }

    private static StoreyElements WithDoorway(StoreyElements elements, Segment line, Alteration alteration)
    {
        var axis = new Axis(line);
        ILookup<bool, Door> byReplaced = elements.Doors.ToLookup(door => Door.Coincide(door.Line, line));
        HashSet<Barrier> symbols = [.. byReplaced[true].SelectMany(door => door.Symbol)];
        List<Barrier> barriers = [.. elements.Barriers.Where(barrier => !symbols.Contains(barrier))];
        Interval? faces = WallFaces.Beside(axis, new Interval(JambSkin, line.Length - JambSkin), barriers);
        if (faces is null && !byReplaced[true].Any() && !Door.IsAmong(line, elements.Exits.Lines()))
            throw Refusal(alteration, "no wall or door runs along its line. Check its coordinates and its storey.");

        var door = new Door(line, DoorKind.Given) { Swing = DoorSwing.BothWays };
        return elements with
        {
            Barriers = faces is { } wall ? Cut(barriers, line, wall) : barriers,
            Doors = [.. byReplaced[false], door],
            Exits = [.. elements.Exits.Select(Moved)],
        };

        ExitMark Moved(ExitMark exit) =>
            exit.Area is null && Door.Coincide(exit.Line, line) ? exit with { Line = line } : exit;
    }

    /// <summary>Clears all that is between the wall's faces, old jambs too, and closes it with new ones.</summary>
    private static List<Barrier> Cut(List<Barrier> barriers, Segment doorway, Interval faces)
    {
        var axis = new Axis(doorway);
        var across = new Interval(Math.Min(0, faces.From), Math.Max(0, faces.To));
        var opening = new Box(
            JambSkin,
            across.From - WallFaces.Skin,
            doorway.Length - JambSkin,
            across.To + WallFaces.Skin
        );
        List<Barrier> left = [];
        foreach (Barrier barrier in barriers)
        {
            if (Interval.Inside(axis.Local(barrier.Line), opening) is not { } shares)
            {
                left.Add(barrier);
                continue;
            }

            IEnumerable<Segment> rests = Interval.Whole.Without([shares]).Select(barrier.Line.Part);
            left.AddRange(rests.Where(rest => rest.Length > 2 * JambSkin).Select(barrier.Along));
        }

        if (across.Length > Segment.ShortestLine)
            left.AddRange([Jamb(0), Jamb(doorway.Length)]);
        return left;

        Barrier Jamb(double along) =>
            new(new Segment(axis.World(along, across.From), axis.World(along, across.To)), BarrierKind.Wall);
    }
}
