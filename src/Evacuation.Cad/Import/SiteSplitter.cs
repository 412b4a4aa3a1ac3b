namespace Evacuation.Cad.Import;

/// <summary>The lines, doorways and exits of one plan.</summary>
internal sealed record SiteLines(
    Linework Linework,
    List<Doorway> Doorways,
    List<Exit> Exits,
    List<Segment> Barriers,
    Box Extent
);

/// <summary>Finds the separate plans in model space, and drops sheet frames and stray lines.</summary>
internal static class SiteSplitter
{
    /// <summary>Lines in neighbouring squares of this side, in metres, belong to one plan. It bridges the gaps between piers.</summary>
    private const double Square = 4;

    /// <summary>A group of lines smaller than this, in metres, holds no room.</summary>
    private const double SmallestPlan = 2.5;

    public static List<SiteLines> Split(
        Linework linework,
        List<Doorway> doorways,
        List<Exit> exits,
        List<Segment> barriers,
        FindingLog log
    )
    {
        DropFrames(linework, [.. doorways.Select(door => door.Line), .. exits.Select(exit => exit.Line)], log);
        List<Box> extents = Extents([
            .. linework.Lines(Roles.IsBarrier),
            .. barriers,
            .. doorways.Select(door => door.Line),
            .. exits.Select(exit => exit.Closure),
        ]);
        extents.RemoveAll(box =>
            Math.Min(box.Width, box.Height) < SmallestPlan && !exits.Exists(exit => box.Contains(exit.Line.Middle))
        );
        var pieces = new PieceIndex(extents.Count > 4 ? linework.With(IsNeeded) : []);
        return
        [
            .. from box in extents
            orderby Math.Round(box.MinX, 3), box.MinY
            let near = extents.Count > 4
                ? pieces
                    .Lines.Near(box.Middle, box.Min.DistanceTo(box.Middle) + 1)
                    .Order()
                    .Select(i => pieces.Pieces[i])
                : linework.With(IsNeeded)
            select new SiteLines(
                new Linework([.. near.Where(piece => box.Contains(piece.Line.Middle))]),
                doorways.FindAll(door => box.Contains(door.Line.Middle)),
                exits.FindAll(exit => box.Contains(exit.Line.Middle)),
                barriers.FindAll(line => box.Contains(line.Middle)),
                box
            ),
        ];

        static bool IsNeeded(Role role) => role.IsBarrier() || role is Role.Stair or Role.Rooms;
    }

    /// <summary>The boxes round groups of lines. No two overlap, so a column alone in a hall stays with the hall.</summary>
    private static List<Box> Extents(List<Segment> lines)
    {
        var sets = new DisjointSets(lines.Count);
        var squares = new Dictionary<(long X, long Y), int>();
        for (int i = 0; i < lines.Count; i++)
        {
            int steps = (int)(lines[i].Length / Square) + 1;
            for (int step = 0; step <= steps; step++)
            {
                Vec2 point = lines[i].At((double)step / steps) / Square;
                var square = ((long)Math.Floor(point.X), (long)Math.Floor(point.Y));
                if (!squares.TryAdd(square, i))
                    sets.Join(i, squares[square]);
            }
        }

        foreach (var ((x, y), line) in squares)
        {
            foreach (
                var neighbour in (ReadOnlySpan<(long, long)>)[(x + 1, y - 1), (x + 1, y), (x + 1, y + 1), (x, y + 1)]
            )
            {
                if (squares.TryGetValue(neighbour, out int other))
                    sets.Join(line, other);
            }
        }

        var extents = new List<Box>();
        foreach (
            Box group in sets.Groups(lines)
                .Select(group => Box.Of(group).Grown(1e-6))
                .OrderByDescending(box => box.LongSide)
        )
        {
            Box merged = group;
            for (int other; (other = extents.FindIndex(merged.Overlaps)) >= 0; extents.RemoveAt(other))
                merged = merged.With(extents[other]);
            extents.Add(merged);
        }

        return extents;
    }

    /// <summary>A frame or a boundary is made of single lines, has no door, touches nothing that has one, and surrounds a building.</summary>
    private static void DropFrames(Linework linework, List<Segment> doors, FindingLog log)
    {
        if (
            !linework
                .With(role => role == Role.Wall)
                .Any(piece => piece.Stroke.Layer.Named != Role.Wall && piece.Length > 10)
        )
        {
            return;
        }

        Piece[] pieces = [.. linework.With(Roles.IsBarrier)];
        var index = new SegmentIndex([.. pieces.Select(piece => piece.Line), .. doors]);
        var groups = DisjointSets
            .OfTouching(index, NarrowGaps.NarrowestWay)
            .Groups([.. Enumerable.Range(0, index.Segments.Length)])
            .Select(group =>
                (
                    Pieces: group.Where(i => i < pieces.Length).Select(i => pieces[i]).ToList(),
                    Doors: group.Count(i => i >= pieces.Length),
                    Box: Box.Of(group.Select(i => index.Segments[i]))
                )
            )
            .ToList();
        var buildings = groups.FindAll(group => group.Doors >= 4 || (group.Doors > 0 && group.Box.LongSide >= 12));
        foreach (
            var (frame, _, box) in groups.Where(group =>
                group.Doors == 0 && buildings.Exists(building => group.Box.Contains(building.Box))
            )
        )
        {
            var shapes = new WallShapes(frame);
            if (
                frame.Exists(piece => piece.Role != Role.Wall || piece.Stroke.Layer.Named == Role.Wall)
                || frame.Where(piece => shapes.IsPaired(piece, 0.45)).Sum(piece => piece.Length)
                    > 0.5 * frame.Sum(piece => piece.Length)
            )
            {
                continue;
            }

            frame.ForEach(piece => piece.Role = Role.Ignored);
            log.Info(
                FindingCodes.FrameIgnored,
                $"The outline from {log.Scale.Text(box.Min)} to {log.Scale.Text(box.Max)} was taken as a sheet frame or a boundary, not as a wall. If it is a wall, move it to a layer named for walls.",
                box.Min
            );
        }
    }
}
