using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Turns swings into doors. Of a swing's two radii the one that <see cref="SwingJudge"/> clearly prefers is the
/// doorway. If the evidence is even, the wall stays.
/// </summary>
internal sealed class SwingDoors
{
    /// <summary>In metres.</summary>
    private const double NarrowestDoor = 0.5;

    private readonly SwingJudge judge;
    private readonly List<DrawnDoor> doors = [];
    private readonly List<Swing> unclear = [];

    /// <summary>The arcs and open leaves, which are no barriers.</summary>
    private readonly List<Piece> symbols = [];

    /// <summary>The swings that have given a door, each with its partner.</summary>
    private readonly HashSet<(Swing, Swing?)> taken = [];

    private SwingDoors(SwingJudge judge) => this.judge = judge;

    /// <summary>
    /// The revision takes the swings and open leaves out of the linework, and makes walls of nameless lines that hold a
    /// door.
    /// </summary>
    public static (Revision Revision, List<DrawnDoor> Doors) Find(Linework linework, bool mayAddWalls, FindingLog log)
    {
        List<Swing> swings = SwingFinder.Find(linework);
        var finder = new SwingDoors(new SwingJudge(swings, linework, mayAddWalls));
        swings.ForEach(finder.Decide);

        var index = new SegmentIndex(finder.doors.Lines());
        foreach (Swing swing in finder.unclear.Where(swing => !index.AnyWithin(swing.Hinge, SwingJudge.JambReach)))
        {
            Phrase remedy = Remedies.AddEitherOpening(
                log.Scale.Text(swing.AtStart.Line),
                log.Scale.Text(swing.AtEnd.Line)
            );
            log.Note(
                FindingCodes.DoorUnclear,
                $"A door swing here could belong to either of two walls, so neither was opened. "
                    + $"If a doorway is missing, {remedy}",
                swing.Hinge
            );
        }

        return (finder.RevisionOf(linework), finder.WithoutRepeats(index));
    }

    private static Vec2 OpensTowards(Door door) => door.Line.Direction.Left * (door.Swing == DoorSwing.ToLeft ? 1 : -1);

    private void Decide(Swing swing)
    {
        SwingReading atStart = judge.Judge(swing, swing.AtStart);
        SwingReading atEnd = judge.Judge(swing, swing.AtEnd);
        var (shut, open) = atStart.Score > atEnd.Score ? (atStart, swing.AtEnd) : (atEnd, swing.AtStart);
        bool hasClearLead = Math.Abs(atStart.Score - atEnd.Score) >= Math.Min(shut.Score, SwingJudge.ClearLead);
        if (shut.Score > 0 && hasClearLead && shut.Doorway.Length >= NarrowestDoor)
        {
            AddDoor(swing, shut, open);
        }
        else if (swing.Role.IsDoorLike())
        {
            symbols.AddRange([.. swing.ArcPieces, .. swing.Leaves.Where(piece => piece.Role.IsDoorLike())]);
            if (shut.Score > 0 && swing.Arc.Radius >= NarrowestDoor)
                unclear.Add(swing);
        }
    }

    private void AddDoor(Swing swing, SwingReading shut, SwingRadius open)
    {
        symbols.AddRange([.. swing.ArcPieces, .. open.Leaf]);
        bool isSecondLeaf = shut.Partner is { } partner && taken.Contains((partner, swing));
        if (isSecondLeaf)
            return;

        taken.Add((swing, shut.Partner));
        // Like a panel, a leaf among sill lines stays shut until it is known to be a door.
        var door = new Door(shut.Doorway, shut.IsAmongSills ? DoorKind.Panel : DoorKind.Swing)
        {
            Doubt = shut.IsAmongSills ? DoorDoubt.LikelyDoor : DoorDoubt.None,
            Family = shut.IsAmongSills ? $"casements on {swing.ArcPieces[0].Layer.Name}" : null,
            Swing = shut.Doorway.Direction.Cross(open.Line.Direction) > 0 ? DoorSwing.ToLeft : DoorSwing.ToRight,
            Origin = swing.ArcPieces[0].Stroke.Origin,
        };
        doors.Add(new DrawnDoor(door, swing.ArcPieces));
    }

    private Revision RevisionOf(Linework linework)
    {
        var revision = new Revision();
        foreach (Piece wall in doors.SelectMany(door => judge.NamelessWalls(door.Line)))
        {
            revision.Assign(wall, Role.Wall);
            if (linework.RoleOf(wall.Layer) == Role.Unknown)
                revision.Explain(wall.Layer, Role.Unknown, $"lines on it that have a door in them are taken as walls");
        }

        revision.Assign(symbols, Role.Ignored);
        return revision;
    }

    /// <summary>One door may be drawn twice, or swing both ways: the widest reading stays, or else the first.</summary>
    private List<DrawnDoor> WithoutRepeats(SegmentIndex index)
    {
        var kept = new List<DrawnDoor>();
        for (int i = 0; i < doors.Count; i++)
        {
            Door door = doors[i].Door;
            List<int> same = index
                .Near(door.Line.Middle, SwingJudge.JambReach)
                .FindAll(other => Door.Coincide(doors[other].Line, door.Line));
            if (same.Exists(other => Outranks(other, i)))
                continue;

            bool swingsBothWays = same.Exists(other => OpensTowards(doors[other].Door).Dot(OpensTowards(door)) < 0);
            kept.Add(swingsBothWays ? doors[i] with { Door = door with { Swing = DoorSwing.BothWays } } : doors[i]);
        }

        return kept;
    }

    private bool Outranks(int door, int other)
    {
        double width = Rounded.ToMillimetre(doors[door].Line.Length);
        double otherWidth = Rounded.ToMillimetre(doors[other].Line.Length);
        return width > otherWidth || (width == otherWidth && door < other);
    }
}
