namespace Evacuation.Cad.Import;

/// <summary>Turns the user's lines, the drawing's tags and the lines on exit layers into exits.</summary>
internal sealed class ExitFinder(Linework linework, IReadOnlyList<Doorway> doorways, FindingLog log)
{
    /// <summary>How far to either side of an exit's line its wall may lie, in metres.</summary>
    private const double WallReach = 0.3;

    private const double WidestMeasuredExit = 15;

    /// <summary>An exit that stops short of its jamb by no more than this, in metres, still closes the opening.</summary>
    private const double LongestExtension = 1.5;

    /// <summary>An outline no deeper than this, in metres, marks a doorway. A deeper one is an area to be reached.</summary>
    private const double DeepestMarker = 0.65;

    private const double LargestOutline = 25;

    private readonly SegmentIndex barriers = new(
        linework.With(Roles.IsBarrier).Except(doorways.SelectMany(door => door.Symbol)).Select(piece => piece.Line)
    );

    public List<string> Problems { get; } = [];

    /// <summary>Names the exits that have no name, and those whose name is taken.</summary>
    public static Exit Named(Exit exit, HashSet<string> taken, FindingLog log)
    {
        if (exit.Id.Length > 0 && taken.Add(exit.Id))
            return exit;
        string stem = exit.Id.Length == 0 ? "E" : exit.Id + "-";
        string id = Enumerable
            .Range(exit.Id.Length == 0 ? 1 : 2, taken.Count + 1)
            .Select(number => Invariant($"{stem}{number}"))
            .First(taken.Add);
        if (exit.Id.Length > 0)
        {
            log.Info(
                FindingCodes.ExitRenamed,
                $"Two exits are called '{exit.Id}', so this one became '{id}'. Give each its own ID.",
                exit.Line.Middle
            );
        }

        return exit with
        {
            Id = id,
        };
    }

    public List<Exit> Find(IReadOnlyList<DrawingLine> given, IReadOnlyList<Placement> tags, HashSet<string> takenNames)
    {
        IEnumerable<Exit> found =
            given.Count > 0
                ? given.Select(line => new Exit("", log.Scale.Metres(line)))
                : tags.Select(FromTag).OfType<Exit>().Concat(FromExitLayers());
        var exits = new List<Exit>();
        foreach (Exit exit in found)
        {
            if (exit.Line.Length is < WidthText.Narrowest or > WidthText.Widest)
            {
                Problems.Add(
                    Invariant(
                        $"The exit at {log.Scale.Text(exit.Line.Middle)} is {exit.Line.Length:0.###} m wide. Give it jamb to jamb in the drawing's coordinates, and check --units."
                    )
                );
            }
            else if (exits.Exists(other => Doorway.Coincide(other.Line, exit.Line)))
            {
                log.Info(FindingCodes.ExitIgnored, "This exit is marked twice, and counts once.", exit.Line.Middle);
            }
            else
            {
                exits.Add(exit.Area is null ? exit with { Closure = ToJambs(exit.Line) } : exit);
            }
        }

        foreach (int i in Enumerable.Range(0, exits.Count).OrderBy(i => exits[i].Id.Length == 0).ToList())
            exits[i] = Named(exits[i], takenNames, log);
        return exits;
    }

    private Exit? FromTag(Placement tag)
    {
        var axis = new Axis(tag.Position * log.Scale.MetresPerUnit, tag.Transform.AxisX.Plan.Unit);
        string id = string.Concat((tag.Insert.Attribute("ID") ?? "").Select(c => char.IsControl(c) ? ' ' : c)).Trim(),
            width = tag.Insert.Attribute("WIDTH")?.Trim() ?? "";
        string which = $"The exit {(id.Length > 0 ? $"'{id}' " : "")}at {log.Scale.Text(axis.Origin)}";
        Segment? measured = Measure(axis);
        if (width.Length == 0)
        {
            if (measured is null)
            {
                Problems.Add(
                    $"{which} has no WIDTH and stands in no opening. Put it in the middle of the opening with its X axis along the wall, or give it a WIDTH."
                );
            }

            return measured is { } opening ? new Exit(id, opening) : null;
        }

        if (WidthText.Metres(width, log.Scale.MetresPerUnit) is not { } metres)
        {
            Problems.Add(
                $"{which} has the WIDTH '{width}', which is no width for an exit in a drawing in {LengthUnits.Name(log.Scale.MetresPerUnit)}. Write it with its unit, such as 900 mm or 36 in."
            );
            return null;
        }

        if (measured is { Length: var clear } && metres > clear + 0.25)
        {
            log.Warn(
                FindingCodes.ExitWidth,
                Invariant(
                    $"{which} has a WIDTH of {metres:0.00} m, which was used, but its opening measures {clear:0.00} m. Correct the one that is wrong."
                ),
                axis.Origin
            );
        }

        return new Exit(id, new Segment(axis.World(-metres / 2, 0), axis.World(metres / 2, 0)));
    }

    /// <summary>The opening in which a tag stands: the gap between the walls, or else the door drawn there.</summary>
    private Segment? Measure(Axis axis)
    {
        if (
            Gap(axis, 0, WidestMeasuredExit) is var (from, to)
            && from > -WidestMeasuredExit
            && to < WidestMeasuredExit
            && to - from >= WidthText.Narrowest
        )
        {
            return new Segment(axis.World(from, 0), axis.World(to, 0));
        }

        return doorways
            .FirstOrDefault(door => axis.IsParallel(door.Line, 0.3) && door.Line.DistanceTo(axis.Origin) < 0.5)
            ?.Line;
    }

    private (double From, double To)? Gap(Axis axis, double around, double reach)
    {
        IEnumerable<Segment> near = barriers
            .Near(new Segment(axis.World(around - reach, 0), axis.World(around + reach, 0)), WallReach)
            .Select(i => barriers.Segments[i]);
        return Spans
            .Uncovered(Spans.OnAxis(axis, near, WallReach), around - reach, around + reach)
            .Where(gap => gap.From <= around && gap.To >= around)
            .Cast<(double, double)?>()
            .FirstOrDefault();
    }

    private Segment ToJambs(Segment line)
    {
        var axis = new Axis(line);
        double half = line.Length / 2,
            reach = half + LongestExtension;
        var (from, to) = Gap(axis, half, reach) ?? (0, 0);
        return new Segment(
            axis.World(from > half - reach ? Math.Min(from, 0) : 0, 0),
            axis.World(to < half + reach ? Math.Max(to, line.Length) : line.Length, 0)
        );
    }

    private IEnumerable<Exit> FromExitLayers()
    {
        // Lines that meet at an angle are one outline; lines in a row are exits side by side.
        var drawn = new PieceIndex(linework.With(role => role == Role.Exit).Where(piece => !piece.Stroke.IsSymbol));
        foreach (List<Piece> mark in DisjointSets.OfTouching(drawn.Lines, 0.01).Groups(drawn.Pieces))
        {
            Vec2[] corners = [.. mark.SelectMany(piece => new[] { piece.Line.A, piece.Line.B })];
            var (length, depth) = Areas.NarrowestRectangle(corners);
            bool isRing = corners.All(corner => corners.Count(other => other.DistanceTo(corner) < 0.01) >= 2);
            if (length.Length < 0.45)
                continue;
            if (depth < 0.02)
            {
                foreach (var stroke in mark.GroupBy(piece => piece.Stroke))
                    yield return new Exit("", Areas.NarrowestRectangle(stroke.Key.Points).Length);
            }
            else if (isRing && length.Length <= LargestOutline)
            {
                var axis = new Axis(length);
                Vec2[] area =
                [
                    axis.World(0, -depth / 2),
                    axis.World(length.Length, -depth / 2),
                    axis.World(length.Length, depth / 2),
                    axis.World(0, depth / 2),
                ];
                yield return new Exit("", length)
                {
                    Area = depth <= DeepestMarker && mark[0].Stroke.Layer.Word != "jps" ? null : area,
                };
            }
            else
            {
                log.Warn(
                    FindingCodes.ExitIgnored,
                    $"This mark on '{mark[0].Stroke.Layer.Name}' is neither a straight line nor a small outline, so it is not an exit. If it is one, give it with --exit.",
                    length.Middle
                );
            }
        }
    }
}
