namespace Evacuation.Cad.Elements;

/// <summary>
/// Opens doorways: it cuts the lines that run through them, and clears away frames, thresholds and handles.
/// </summary>
internal static class WallCutter
{
    /// <summary>How far from the doorway's line a wall's face may be, in metres.</summary>
    public const double Depth = 0.45;

    /// <summary>
    /// Lines are looked for this much further, in metres, to catch the fittings at the doorway's corners.
    /// </summary>
    private const double SearchMargin = 0.1;

    /// <summary>
    /// A line within 20 degrees of the doorway runs through it; a steeper one is a jamb or another wall.
    /// </summary>
    private const double ThroughSine = 0.35;

    /// <summary>A line that stays out of the doorway's middle, between these shares of its width, is a jamb.</summary>
    private const double MiddleFrom = 0.3;
    private const double MiddleTo = 0.7;

    /// <summary>A handle or a stop is shorter than this, in metres.</summary>
    private const double LongestFitting = 0.25;

    /// <summary>
    /// A door's frame takes up this much, in metres, to either side of a jamb and of the doorway's line.
    /// </summary>
    private const double FrameWidth = 0.15;

    /// <summary>The barriers with some doorways opened, and for each doorway whether a wall ran through it.</summary>
    public static (List<Barrier> Barriers, bool[] WasWalledUp) Open(
        IReadOnlyList<Barrier> barriers,
        IReadOnlyList<Segment> doorways
    )
    {
        Cuts<Barrier> cuts = Cut(barriers, doorways);
        List<Barrier> opened =
        [
            .. barriers.Where(barrier => !cuts.Removed.Contains(barrier)),
            .. cuts.Added.Select(added => added.Model.Along(added.Line)),
        ];
        return (opened, cuts.WasWalledUp);
    }

    /// <summary>The same for panels, whose own symbols are taken away first.</summary>
    public static (List<Barrier> Barriers, bool[] WasWalledUp) OpenPanels(
        IReadOnlyList<Barrier> barriers,
        IReadOnlyList<Door> panels
    )
    {
        HashSet<Barrier> symbols = [.. panels.SelectMany(panel => panel.Symbol)];
        return Open([.. barriers.Where(barrier => !symbols.Contains(barrier))], [.. panels.Lines()]);
    }

    public static Cuts<T> Cut<T>(IEnumerable<T> lines, IReadOnlyList<Segment> doorways)
        where T : class, ICuttable
    {
        var index = new LineIndex<T>(doorways.Count == 0 ? [] : lines);
        var cutOut = new Dictionary<T, List<Interval>>();
        var added = new List<AddedLine<T>>();
        var wasWalledUp = new bool[doorways.Count];
        for (int i = 0; i < doorways.Count; i++)
        {
            List<Face<T>> faces = CutAt(doorways[i], index, cutOut);
            added.AddRange(Jambs(doorways[i], faces));
            wasWalledUp[i] = faces.Exists(face => face.Line.Blocks is { } kind && Barrier.IsFabric(kind));
        }

        foreach (var (line, shares) in cutOut)
            added.AddRange(Interval.Whole.Without(shares).Select(rest => new AddedLine<T>(line, line.Line.Part(rest))));

        added.RemoveAll(line => line.Line.Length <= Segment.ShortestLine);
        return new Cuts<T>(cutOut.Keys.ToHashSet(), added, wasWalledUp);
    }

    /// <summary>
    /// Notes in <paramref name="cutOut"/> what one doorway takes from each line, and returns the barriers that ran
    /// through it.
    /// </summary>
    private static List<Face<T>> CutAt<T>(Segment doorway, LineIndex<T> index, Dictionary<T, List<Interval>> cutOut)
        where T : class, ICuttable
    {
        var axis = new Axis(doorway);
        var faces = new List<Face<T>>();
        foreach (T line in index.Near(doorway, Depth + SearchMargin))
        {
            Segment local = axis.Local(line.Line);
            if (IsFitting(line, local.Box, doorway.Length))
            {
                Take(line, Interval.Whole);
                continue;
            }

            bool mayRunThrough = line.Blocks != BarrierKind.Column && axis.IsParallel(line.Line, ThroughSine);
            if (!mayRunThrough || SharesWithin(local, doorway.Length) is not { } shares)
                continue;

            Take(line, shares);
            if (line.Blocks is not null)
                faces.Add(new Face<T>(line, local.At(shares.Middle).Y));
        }

        return faces;

        void Take(T line, Interval shares)
        {
            cutOut.TryAdd(line, []);
            cutOut[line].Add(shares);
        }
    }

    /// <summary>
    /// Null for a line that only pokes into the doorway from one side: that is the jamb, and sets the clear width.
    /// </summary>
    private static Interval? SharesWithin(Segment local, double width)
    {
        if (Interval.Inside(local, new Box(0, -Depth, width, Depth)) is not { } shares)
            return null;
        Interval along = Interval.AlongX(local.Part(shares));
        return along.From < MiddleTo * width && along.To > MiddleFrom * width ? shares : null;
    }

    private static bool IsFitting(ICuttable line, Box local, double width)
    {
        if (line.Blocks is null)
            return new Box(-FrameWidth, -Depth, width + FrameWidth, Depth).Contains(local);

        var betweenFrames = new Box(FrameWidth, -FrameWidth, width - FrameWidth, FrameWidth);
        return line.Line.Length < LongestFitting && line.Blocks != BarrierKind.Column && betweenFrames.Contains(local);
    }

    /// <summary>New jambs keep people out of the hollow between the wall's faces.</summary>
    private static AddedLine<T>[] Jambs<T>(Segment doorway, List<Face<T>> faces)
    {
        if (faces.Count == 0)
            return [];

        var axis = new Axis(doorway);
        double near = Math.Min(0, faces.Min(face => face.Offset));
        double far = Math.Max(0, faces.Max(face => face.Offset));
        return [Jamb(0), Jamb(doorway.Length)];

        AddedLine<T> Jamb(double along) =>
            new(faces[0].Line, new Segment(axis.World(along, near), axis.World(along, far)));
    }

    /// <summary>A barrier that runs through a doorway, at some offset to the left of the doorway's line.</summary>
    private readonly record struct Face<T>(T Line, double Offset);
}
