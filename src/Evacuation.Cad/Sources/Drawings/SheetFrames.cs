using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Finds sheet frames and plot boundaries, which would otherwise enclose the outdoors. A frame is made of single lines,
/// has no door, touches nothing that has one, and surrounds a building.
/// </summary>
internal static class SheetFrames
{
    /// <summary>A frame has a side longer than this, in metres.</summary>
    private const double ShortestSide = 10;

    /// <summary>Lines that hang together are a building if they have this many doors.</summary>
    private const int DoorsOfABuilding = 4;

    /// <summary>With fewer doors, they are one if they are this long, in metres.</summary>
    private const double LengthOfABuilding = 12;

    /// <summary>Lines are walls, and no frame, if more than this share of them has a second face.</summary>
    private const double MostPaired = 0.5;

    public static Revision Find(
        Linework linework,
        IReadOnlyList<DrawnDoor> doors,
        IReadOnlyList<ExitMark> exits,
        FindingLog log
    )
    {
        var revision = new Revision();
        if (!linework.Pieces.Any(piece => MayBeFrame(piece) && piece.Length > ShortestSide))
            return revision;

        List<Segment> exitsInWalls = [.. exits.Where(exit => exit.Area is null).Lines()];
        List<Segment> openings = [.. doors.Lines().Where(door => !Door.IsAmong(door, exitsInWalls)), .. exits.Lines()];
        List<Structure> structures = Structures([.. linework.With(Roles.IsBarrier)], openings);
        List<Structure> buildings = structures.FindAll(IsBuilding);
        foreach (var (pieces, doorCount, box) in structures)
        {
            bool surroundsBuilding = doorCount == 0 && buildings.Exists(building => box.Contains(building.Extent));
            if (!surroundsBuilding || !IsOfSingleLines(pieces))
                continue;

            revision.Assign(pieces, Role.Ignored);
            log.Note(
                FindingCodes.FrameIgnored,
                $"The outline from {log.Scale.Text(box.Min)} to {log.Scale.Text(box.Max)} was taken as a sheet frame "
                    + $"or a boundary, not as a wall. If it is a wall, move it to a layer named for walls.",
                box.Min
            );
        }

        return revision;
    }

    private static bool MayBeFrame(Piece piece) => piece.Role == Role.Wall && piece.Stroke.Layer.Named != Role.Wall;

    private static bool IsBuilding(Structure structure) =>
        structure.Doors >= DoorsOfABuilding || (structure.Doors > 0 && structure.Extent.LongSide >= LengthOfABuilding);

    private static bool IsOfSingleLines(List<Piece> pieces)
    {
        if (!pieces.TrueForAll(MayBeFrame))
            return false;

        var shapes = new WallShapes(pieces);
        double paired = pieces.Where(piece => shapes.IsPaired(piece, WallShapes.ThickestPartition)).TotalLength();
        return paired <= MostPaired * pieces.TotalLength();
    }

    private static List<Structure> Structures(Piece[] pieces, List<Segment> openings)
    {
        var index = new SegmentIndex([.. pieces.Lines(), .. openings]);
        var structures = new List<Structure>();
        foreach (List<int> group in DisjointSets.OfTouching(index, Body.NarrowestWay).Groups())
        {
            List<Piece> own = [.. group.Where(i => i < pieces.Length).Select(i => pieces[i])];
            structures.Add(new Structure(own, group.Count - own.Count, Box.Of(group.Select(i => index.Segments[i]))));
        }

        return structures;
    }

    /// <summary>Barriers and doors that hang together, with no gap that a person could pass.</summary>
    private sealed record Structure(List<Piece> Pieces, int Doors, Box Extent);
}
