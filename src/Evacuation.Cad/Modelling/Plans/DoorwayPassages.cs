using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>
/// Finds the passages through each doorway, and so divides the grid into spaces. The cells between a doorway's jambs go
/// to the side with more doorways, so that a room ends at its wall and its way out never starts by leading in.
/// </summary>
internal static class DoorwayPassages
{
    /// <summary>A door's symbol may stop this far short of its jamb, in metres.</summary>
    private const double DoorFrame = 0.3;

    /// <summary>In metres. A narrow way that runs on further is no longer the doorway.</summary>
    private const double ThickestWall = 0.65;

    /// <summary>A wall's face is looked for in strides of this many metres.</summary>
    private const double Stride = 0.05;

    public static (List<List<GridPassage>> Passages, Regions Regions) Find(CellGrid grid, List<Segment> doorways)
    {
        var (passages, regions) = Divide(grid, doorways);
        var counts = new int[regions.Count];
        foreach (List<GridPassage> doorway in passages.Where(doorway => doorway.Count > 0))
        {
            counts[RegionOn(Hand.Left, doorway)]++;
            counts[RegionOn(Hand.Right, doorway)]++;
        }

        List<Segment> moved = [.. doorways.Zip(passages, AtRoomsFace)];
        if (moved.SequenceEqual(doorways))
            return (passages, regions);

        // A moved line that lets two spaces run together has missed a passage.
        var (movedPassages, movedRegions) = Divide(grid, moved);
        bool stillDivides = passages
            .Zip(movedPassages)
            .All(pair => !Divides(pair.First, regions) || Divides(pair.Second, movedRegions));
        return stillDivides ? (movedPassages, movedRegions) : (passages, regions);

        int RegionOn(Hand hand, List<GridPassage> doorway) =>
            regions.Of(SquareOn(hand, doorway[doorway.Count / 2], grid));

        bool Divides(List<GridPassage> doorway, Regions divided) =>
            doorway.Exists(passage =>
                divided.Of(passage.Index) != divided.Of(grid.Through(passage.Index, passage.Side))
            );

        Segment AtRoomsFace(Segment line, List<GridPassage> doorway)
        {
            if (doorway.Count == 0)
                return line;
            int leftLead = counts[RegionOn(Hand.Left, doorway)] - counts[RegionOn(Hand.Right, doorway)];
            Hand room = leftLead < 0 ? Hand.Left : Hand.Right;

            // A room with one door is left by it, wherever it ends.
            bool hasChoice = counts[RegionOn(room, doorway)] > 1;
            return leftLead != 0 && hasChoice ? AtFace(line, room, grid) : line;
        }
    }

    private static int SquareOn(Hand hand, GridPassage passage, CellGrid grid) =>
        hand == Hand.Left ? passage.Index : grid.Through(passage.Index, passage.Side);

    private static (List<List<GridPassage>> Passages, Regions Regions) Divide(CellGrid grid, List<Segment> doorways)
    {
        var claims = new PassageClaims(grid);
        var passages = new List<List<GridPassage>>();
        foreach (Segment line in doorways)
        {
            passages.Add(claims.Across(line, DoorFrame));
            claims.Claim(passages[^1]);
        }

        return (passages, new Regions(grid, claims));
    }

    /// <summary>A doorway's line, moved to one side for as long as it has a jamb at each end.</summary>
    private static Segment AtFace(Segment line, Hand hand, CellGrid grid)
    {
        var axis = new Axis(line);
        Segment last = line;
        for (double depth = Stride; depth <= ThickestWall; depth += Stride)
        {
            double offset = depth * hand.Sign();
            Vec2 middle = axis.World(line.Length / 2, offset);
            bool hasJambs =
                grid.Barriers.Blocks(new Segment(middle, axis.World(-DoorFrame, offset)))
                && grid.Barriers.Blocks(new Segment(middle, axis.World(line.Length + DoorFrame, offset)));
            if (!hasJambs)
                return last;
            last = new Segment(axis.World(0, offset), axis.World(line.Length, offset));
        }

        return line;
    }
}
