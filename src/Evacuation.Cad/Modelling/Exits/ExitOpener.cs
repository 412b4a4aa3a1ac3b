using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Modelling;

/// <summary>Turns the marks of exits into exits: names them, and clears the way to each.</summary>
internal static class ExitOpener
{
    /// <summary>
    /// The exits' own doors are no longer among the doors. The problem is that of the first exit with an impossible
    /// width.
    /// </summary>
    public static (PlanElements Plan, Problem? Problem) Open(StoreyElements elements, ExitNames names, FindingLog log)
    {
        List<Exit> exits = Named(Distinct(elements, log), names);
        List<Segment> inWalls = [.. exits.Where(exit => exit.IsInWall).Lines()];
        ILookup<bool, Door> byOwn = elements.Doors.ToLookup(door => Door.IsAmong(door.Line, inWalls));
        List<Door> ownDoors = [.. byOwn[true]];

        List<Barrier> withoutPanels = WallCutter
            .OpenPanels(elements.Barriers, ownDoors.FindAll(door => door.Kind == DoorKind.Panel))
            .Barriers;
        exits = exits.ConvertAll(new DrawnOpenings(withoutPanels, log).Fit);
        inWalls = [.. exits.Where(exit => exit.IsInWall).Lines()];
        var (barriers, wasWalledUp) = WallCutter.Open(withoutPanels, inWalls);
        HashSet<Segment> walledUp = [.. inWalls.Where((_, i) => wasWalledUp[i])];
        exits = exits.ConvertAll(exit =>
            exit.IsInWall ? WithOwnDoors(exit, ownDoors, walledUp.Contains(exit.Line), log) : exit
        );

        var plan = new PlanElements(barriers, elements.GivenBarriers, [.. byOwn[false]], exits)
        {
            RoomOutlines = elements.RoomOutlines,
            Labels = elements.Labels,
            Treads = elements.Treads,
            Marks = elements.Marks,
            Known = elements.Known,
        };
        ExitMark? impossible = elements.Exits.FirstOrDefault(mark => !HasPossibleWidth(mark));
        return (plan, impossible is null ? null : BadWidth(impossible, log.Scale));
    }

    private static bool HasPossibleWidth(ExitMark mark) =>
        mark.Line.Length is >= ExitMark.Narrowest and <= ExitMark.Widest;

    private static Problem BadWidth(ExitMark mark, DrawingScale scale) =>
        new(
            ProblemCodes.BadExit,
            $"The exit at {scale.Text(mark.Line.Middle)} is {mark.Line.Length:0.###} m wide. "
                + $"Give it jamb to jamb in the drawing's coordinates, and {Remedies.CheckUnit}",
            scale.Point(mark.Line.Middle)
        );

    /// <summary>An exit for each mark that is not a repeat, closed off as far as its jambs.</summary>
    private static List<Exit> Distinct(StoreyElements elements, FindingLog log)
    {
        HashSet<Barrier> symbols = [.. elements.Doors.SelectMany(door => door.Symbol)];
        var gauge = new OpeningGauge(
            elements.Barriers.Where(barrier => !symbols.Contains(barrier)).Lines(),
            [.. elements.Doors.Lines()]
        );
        var exits = new List<Exit>();
        foreach (ExitMark mark in elements.Exits.Where(HasPossibleWidth))
        {
            if (Door.IsAmong(mark.Line, exits.Lines()))
            {
                log.Note(FindingCodes.ExitIgnored, $"This exit is marked twice, and counts once.", mark.Line.Middle);
                continue;
            }

            Segment closure = mark.Area is null ? gauge.ToJambs(mark.Line) : mark.Line;
            exits.Add(
                new Exit(mark.Name, mark.Line)
                {
                    Closure = closure,
                    Area = mark.Area,
                    Origin = mark.Origin,
                    Stair = mark.Stair,
                    Width = mark.Stair?.Width ?? mark.Line.Length,
                }
            );
        }

        return exits;
    }

    /// <summary>Exits with names of their own go first, so that they keep them.</summary>
    private static List<Exit> Named(List<Exit> exits, ExitNames names)
    {
        List<Exit> named = [.. exits];
        foreach (int i in Enumerable.Range(0, exits.Count).OrderBy(i => exits[i].Id.Length == 0))
            named[i] = names.Name(exits[i]);
        return named;
    }

    private static Exit WithOwnDoors(Exit exit, List<Door> doors, bool wasWalledUp, FindingLog log)
    {
        List<Segment> own = [.. doors.Lines().Where(door => Door.Coincide(door, exit.Line))];
        if (wasWalledUp && own.Count == 0)
        {
            log.Warn(
                FindingCodes.ExitInWall,
                $"The drawing shows a wall or a window at exit '{exit.Id}', and no door. "
                    + $"It was used as given: check that there is a way out here.",
                exit.Line.Middle
            );
        }

        // A door that is wider than its exit must not leave a way round.
        var axis = new Axis(exit.Closure);
        Box span = Box.Of(own.Append(exit.Closure).Select(axis.Local));
        return exit with { Closure = axis.Between(span.MinX, span.MaxX), Swing = Door.SwingAt(exit.Line, doors) };
    }
}
